import type { PackedValue, Ref } from '../contract/issues';
import type { IssueLink, IssueRecord } from '../storage/issues';
import { type JiraObject, packValue } from './field-values';

export interface JiraIssue {
  id: string;
  key: string;
  fields: Record<string, unknown> & {
    project?: JiraObject;
    parent?: { id: string } | null;
    security?: JiraObject | null;
    issuerestriction?: { issuerestrictions?: Record<string, unknown> } | null;
    reporter?: JiraObject | null;
    assignee?: JiraObject | null;
    updated?: string;
    issuelinks?: { type: { id: string }; outwardIssue?: { id: string }; inwardIssue?: { id: string } }[];
  };
}

export interface FetchedIssues {
  issues: IssueRecord[];
  refs: Record<string, Ref>;
}

/** Shown in every lens. */
export const SHOWN_FIELDS = ['summary', 'issuetype', 'status', 'priority', 'assignee'];

/** Read for Lens's own use: who may see an issue, how new it is, and what it is tied to. */
export const INTERNAL_FIELDS = [
  'project',
  'security',
  'issuerestriction',
  'reporter',
  'updated',
  'parent',
  'issuelinks',
];

function linksOf({ fields }: JiraIssue): IssueLink[] {
  return (fields.issuelinks ?? []).flatMap(({ type, outwardIssue, inwardIssue }) => {
    const other = outwardIssue ?? inwardIssue;
    return other
      ? [{ typeId: type.id, direction: outwardIssue ? 'outward' : 'inward', issueId: other.id }]
      : [];
  });
}

function toRecord(issue: JiraIssue, shown: readonly string[], refs: Record<string, Ref>): IssueRecord {
  const { project, security, issuerestriction, reporter, assignee, parent, updated } = issue.fields;
  const restrictions = Object.values(issuerestriction?.issuerestrictions ?? {}).flat();
  const fields: Record<string, PackedValue> = {};
  for (const field of shown) {
    const value = packValue(field, issue.fields[field], refs);
    if (value !== undefined) fields[field] = value;
  }
  return {
    id: issue.id,
    key: issue.key,
    fields,
    projectId: String(project?.id ?? 0),
    parentId: parent?.id ?? null,
    links: linksOf(issue),
    secured: Boolean(security) || restrictions.length > 0,
    access: [project?.id, security?.id, restrictions, reporter?.accountId, assignee?.accountId],
    updatedAt: Date.parse(updated ?? '') || 0,
  };
}

export function toRecords(issues: readonly JiraIssue[], shown: readonly string[]): FetchedIssues {
  const refs: Record<string, Ref> = {};
  return { issues: issues.map((issue) => toRecord(issue, shown, refs)), refs };
}
