import { isDeepStrictEqual } from 'node:util';
import { type Entry, SiteError } from '../site-file';
import { deriveFromIssue, deriveLinkType, deriveProject } from './derive';
import {
  findIssue,
  held,
  idFor,
  isDone,
  isSubtask,
  type Issue,
  type Link,
  projectKeyIn,
  type Site,
} from './site';
import { after, jiraTime } from './times';

export function issueEntry(site: Site, issue: Issue): Entry<'issues'> {
  const entry: Entry<'issues'> & Partial<Issue> = { ...issue };
  delete entry.projectId;
  delete entry.parentId;
  if (issue.parentId) entry.parent = held(site.issues, issue.parentId).key;
  return entry;
}

export function namedIssue(site: Site, key: string, namedBy: string): Issue {
  const issue = findIssue(site, key);
  if (!issue) throw new SiteError(`${namedBy} names ${key}, but there is no such issue.`);
  return issue;
}

function claimKeys(site: Site, { id, key, formerKeys = [] }: Entry<'issues'>): void {
  for (const claimed of [key, ...formerKeys]) {
    const holder = site.issueIdsByKey.get(claimed) ?? id;
    if (holder !== id) throw new SiteError(`Issues ${holder} and ${id} both have the key ${claimed}.`);
    site.issueIdsByKey.set(claimed, id);
  }
}

/** What Jira itself writes when an issue changes. */
function stamped(site: Site, old: Issue, issue: Issue, now: number): Issue {
  const next = { ...issue };
  if (Date.parse(next.updated) <= Date.parse(old.updated)) next.updated = after(old.updated, now);
  if (next.key !== old.key) next.formerKeys = [...new Set([...(old.formerKeys ?? []), old.key])];
  if (isDone(site, next) && !isDone(site, old) && next.resolved === old.resolved)
    next.resolved = next.updated;
  if (!isDone(site, next) && isDone(site, old)) {
    delete next.resolved;
    delete next.resolution;
  }
  return next;
}

function refuseCycles(site: Site, entries: Entry<'issues'>[]): void {
  const rooted = new Set<string>();
  for (const entry of entries) {
    const path = new Set<string>();
    let id: string | undefined = entry.id;
    for (; id !== undefined && !rooted.has(id); id = held(site.issues, id).parentId) {
      if (path.has(id)) throw new SiteError(`${held(site.issues, id).key} would be its own ancestor.`);
      path.add(id);
    }
    for (const passed of path) rooted.add(passed);
  }
}

/** Adds or replaces whole entries. A parent may come after its child. */
export function putIssues(site: Site, entries: Entry<'issues'>[], now: number): void {
  for (const entry of entries) claimKeys(site, entry);
  for (const { parent, ...entry } of entries) {
    const old = site.issues.get(entry.id);
    const created = entry.created ?? entry.updated ?? jiraTime(now);
    const projectId = deriveProject(site, projectKeyIn(entry.key)).id;
    const issue: Issue = { ...entry, projectId, created, updated: entry.updated ?? created };
    if (parent) {
      issue.parentId = site.issueIdsByKey.get(parent);
      if (!issue.parentId) throw new SiteError(`The parent of ${entry.key}, ${parent}, does not exist.`);
    }
    if (old && isDeepStrictEqual(old, issue)) continue;
    deriveFromIssue(site, issue);
    site.issues.set(issue.id, old ? stamped(site, old, issue, now) : issue);
  }
  refuseCycles(site, entries);
}

export function touch(site: Site, id: string, now: number): void {
  const issue = site.issues.get(id);
  if (issue) site.issues.set(id, { ...issue, updated: after(issue.updated, now) });
}

/** Sub-tasks and links go with their issue; other children only lose their parent. */
export function deleteIssues(site: Site, ids: string[], now: number): void {
  if (ids.length === 0) return;
  const gone = new Set(ids);
  for (const issue of site.issues.values()) {
    if (issue.parentId && gone.has(issue.parentId) && isSubtask(site, issue)) gone.add(issue.id);
  }
  for (const id of gone) site.issues.delete(id);
  for (const [key, id] of site.issueIdsByKey) if (gone.has(id)) site.issueIdsByKey.delete(key);
  for (const issue of site.issues.values()) {
    if (!issue.parentId || !gone.has(issue.parentId)) continue;
    const orphan = { ...issue, updated: after(issue.updated, now) };
    delete orphan.parentId;
    site.issues.set(issue.id, orphan);
  }
  for (const [key, link] of site.links)
    if (gone.has(link.fromId) || gone.has(link.toId)) site.links.delete(key);
}

/** A link, and the key under which a site holds it. */
export function resolveLink(site: Site, { type, from, to }: Entry<'links'>): [string, Link] {
  const subject = `The ${type} link from ${from} to ${to}`;
  const fromId = namedIssue(site, from, subject).id;
  const toId = namedIssue(site, to, subject).id;
  if (fromId === toId) throw new SiteError(`${subject} joins an issue to itself.`);
  deriveLinkType(site, type);
  return [`${fromId} ${toId} ${type}`, { id: idFor(fromId, toId, type), type, fromId, toId }];
}
