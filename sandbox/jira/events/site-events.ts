import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { displayName, type Json, projectShape, sprintShape, userShape } from '../fields/shapes';
import type { Entry } from '../site-file';
import { isActive, type Project, type User } from '../site/site';
import type { Change } from './change';
import { issueEvents, linkEvents } from './issue-events';

const IDS_PER_POLICY_EVENT = 1_000;

/** A change of permissions, roles or group members has no event. */
function projectVerb(old: Project, project: Project): string | undefined {
  const [was, is] = [old.state ?? 'live', project.state ?? 'live'];
  if (was === is) return old.key !== project.key || old.name !== project.name ? 'updated' : undefined;
  if (is === 'live') return was === 'archived' ? 'unarchived' : 'restored';
  return is === 'archived' ? 'archived' : 'softdeleted';
}

function userVerb(old: User, user: User): string | undefined {
  if (user.closed) return old.closed ? undefined : 'deleted';
  return displayName(old) !== displayName(user) || isActive(old) !== isActive(user) ? 'updated' : undefined;
}

function sprintVerb(old: Entry<'sprints'>, sprint: Entry<'sprints'>): string | undefined {
  if (old.state !== sprint.state && sprint.state !== 'future')
    return sprint.state === 'active' ? 'started' : 'closed';
  return isDeepStrictEqual(old, sprint) ? undefined : 'updated';
}

function differences<Item>(
  before: Map<string, Item>,
  after: Map<string, Item>,
  verbFor: (old: Item, item: Item) => string | undefined,
): [string, Item][] {
  const found: [string, Item][] = [];
  for (const [id, item] of after) {
    const old = before.get(id);
    const verb = old ? verbFor(old, item) : 'created';
    if (verb) found.push([verb, item]);
  }
  for (const [id, old] of before) if (!after.has(id)) found.push(['deleted', old]);
  return found;
}

/** Sent when a project is blocked, and when an issue moves into a blocked project. Unblocking sends nothing. */
function policyEvents({ before, after, now, cloudId }: Change): Json[] {
  const event = (subject: string, data: Json): Json => ({
    specversion: '1.0',
    type: `avi:ecosystem.app_policy:blocked:${subject}.v2`,
    source: 'atlassian.com/ecosystem',
    id: randomUUID(),
    time: new Date(now).toISOString(),
    data: { workspace: { cloudId }, ...data },
  });
  const events = [...after.blockedProjectIds]
    .filter((id) => !before.blockedProjectIds.has(id))
    .map((id) => event('app_access_to_objects_in_container', { container: { product: 'jira', id } }));
  const blocked: string[] = [];
  for (const { id, projectId } of after.blockedProjectIds.size ? after.issues.values() : []) {
    const old = before.issues.get(id);
    if (old && after.blockedProjectIds.has(projectId) && !before.blockedProjectIds.has(old.projectId))
      blocked.push(id);
  }
  for (let start = 0; start < blocked.length; start += IDS_PER_POLICY_EVENT) {
    const ids = blocked.slice(start, start + IDS_PER_POLICY_EVENT);
    events.push(event('app_access_to_objects', { objects: [{ product: 'jira', type: 'issue', ids }] }));
  }
  return events;
}

export function eventsFor(change: Change): Json[] {
  const { before, after, selfGenerated } = change;
  const productEvents = [
    ...differences(before.users, after.users, userVerb).map(([verb, user]) => ({
      eventType: `avi:jira:${verb}:user`,
      user: verb === 'deleted' ? { accountId: user.id } : userShape(user),
    })),
    ...differences(before.projects, after.projects, projectVerb).map(([verb, project]) => ({
      eventType: `avi:jira:${verb}:project`,
      project: projectShape(project),
    })),
    ...differences(before.sprints, after.sprints, sprintVerb).map(([verb, sprint]) => ({
      eventType: `avi:jira-software:${verb}:sprint`,
      sprint: { ...sprintShape(sprint), id: String(sprint.id) },
    })),
    ...issueEvents(change),
    ...linkEvents(change),
  ];
  return [...productEvents.map((event) => ({ ...event, selfGenerated })), ...policyEvents(change)];
}
