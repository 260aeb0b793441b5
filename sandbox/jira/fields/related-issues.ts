import { childrenOf, held, isSubtask, type Issue, linksOf, type Site } from '../site/site';
import type { Seen } from '../site/viewer';
import { api, type Json, linkTypeShape, priorityShape, statusShape, typeShape } from './shapes';

function embedded(site: Site, id: string): Json {
  const issue = held(site.issues, id);
  const fields = {
    summary: issue.summary,
    status: statusShape(site, issue.status),
    priority: issue.priority && priorityShape(site, issue.priority),
    issuetype: typeShape(site, issue.type),
  };
  return { id, key: issue.key, self: api(`issue/${id}`), fields };
}

/** Nothing promises that Jira leaves out a parent that the caller may not see, so it is always there. */
export const renderParent = (issue: Issue, { site }: Seen): Json | undefined =>
  issue.parentId ? embedded(site, issue.parentId) : undefined;

export const subtasksOf = (issue: Issue, { site, viewer }: Seen): Issue[] =>
  childrenOf(site, issue.id).filter((child) => isSubtask(site, child) && viewer.sees(child));

export const renderSubtasks = (issue: Issue, seen: Seen): Json[] =>
  subtasksOf(issue, seen).map((child) => embedded(seen.site, child.id));

export function renderLinks(issue: Issue, { site, viewer }: Seen): Json[] {
  return linksOf(site, issue.id).flatMap(({ id, type, fromId, toId }) => {
    const [side, otherId] = fromId === issue.id ? ['outwardIssue', toId] : ['inwardIssue', fromId];
    if (!viewer.sees(held(site.issues, otherId))) return [];
    const shape = linkTypeShape(held(site.linkTypes, type));
    return { id, self: api(`issueLink/${id}`), type: shape, [side]: embedded(site, otherId) };
  });
}
