import { renderIssue, selectFields } from '../fields/render-issue';
import { type Json, linkTypeShape } from '../fields/shapes';
import { findIssue, held, idFor, isSubtask, type Issue, type Link, type Site } from '../site/site';
import { APP_ACCOUNT, viewerOf } from '../site/viewer';
import type { Change } from './change';
import { changeItems } from './changelog';

/** An event carries only these, so the app has to read the issue again. */
const EVENT_FIELDS = 'summary,issuetype,creator,created,project,reporter,assignee,updated,status';

function issueEvent(verb: string, site: Site, issue: Issue, change: Change, rest: Json = {}): Json[] {
  if (change.after.blockedProjectIds.has(issue.projectId)) return [];
  const seen = { site, viewer: viewerOf(site, APP_ACCOUNT, change.switches) };
  const { id, key, fields } = renderIssue(issue, selectFields(site, [EVENT_FIELDS]), seen);
  const { accountId } = change;
  const actor = accountId ? { atlassianId: accountId, associatedUsers: [{ accountId }] } : {};
  return [{ eventType: `avi:jira:${verb}:issue`, issue: { id, key, fields }, ...actor, ...rest }];
}

function updateEvent(old: Issue, issue: Issue, change: Change): Json[] {
  const { before, after, switches } = change;
  const orphaned = old.parentId !== undefined && !issue.parentId && !after.issues.has(old.parentId);
  const items = changeItems({ site: before, issue: old }, { site: after, issue }).filter(
    ({ field }) => switches.cascadesSendEvents || !orphaned || field !== 'IssueParentAssociation',
  );
  if (items.length === 0) return [];
  const changed = (name: string): boolean => items.some(({ field }) => field === name);
  const name = changed('Key') ? 'moved' : changed('status') ? 'generic' : 'updated';
  const changelog = { id: idFor(issue.id, issue.updated), items };
  return issueEvent('updated', after, issue, change, { changelog, jiraEventTypeName: `issue_${name}` });
}

export function issueEvents(change: Change): Json[] {
  const { before, after, patch, switches } = change;
  const events: Json[] = [];
  for (const issue of after.issues.values()) {
    const old = before.issues.get(issue.id);
    if (old === issue) continue;
    events.push(...(old ? updateEvent(old, issue, change) : issueEvent('created', after, issue, change)));
  }
  if (!patch.deleteIssues) return events;
  const named = new Set(patch.deleteIssues.map((key) => findIssue(before, key)));
  for (const issue of before.issues.values()) {
    if (after.issues.has(issue.id) || !after.projects.has(issue.projectId)) continue;
    if (named.has(issue) || (switches.cascadesSendEvents && isSubtask(before, issue))) {
      events.push(...issueEvent('deleted', before, issue, change));
    }
  }
  return events;
}

function linkEvent(verb: string, site: Site, link: Link, { after, switches }: Change): Json[] {
  const [from, to] = [held(site.issues, link.fromId), held(site.issues, link.toId)];
  const isSent = ({ id, projectId }: Issue): boolean =>
    after.projects.has(projectId) &&
    !after.blockedProjectIds.has(projectId) &&
    (after.issues.has(id) || switches.cascadesSendEvents);
  if (!isSent(from) || !isSent(to)) return [];
  return [
    {
      eventType: `avi:jira:${verb}:issuelink`,
      id: link.id,
      sourceIssueId: from.id,
      destinationIssueId: to.id,
      sourceProjectId: from.projectId,
      destinationProjectId: to.projectId,
      issueLinkType: linkTypeShape(held(site.linkTypes, link.type)),
    },
  ];
}

export function linkEvents(change: Change): Json[] {
  const onlyIn = (site: Site, other: Site, verb: string): Json[] =>
    [...site.links].flatMap(([key, link]) =>
      other.links.has(key) ? [] : linkEvent(verb, site, link, change),
    );
  return [
    ...onlyIn(change.before, change.after, 'deleted'),
    ...onlyIn(change.after, change.before, 'created'),
  ];
}
