import { BASE_FIELDS } from '../contract/base-fields';
import type { Ref } from '../contract/issues';
import { countFitting } from '../core/batching/bytes';
import type { IssueRecord, Relations } from '../storage/issues';
import type { SiteField } from '../storage/site-fields';
import { readable } from './field-formats';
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
    issuelinks?: {
      id?: string;
      type: { id: string; outward: string; inward: string };
      outwardIssue?: { id: string };
      inwardIssue?: { id: string };
    }[];
  };
}

/** A field to cache beyond the base ones. It takes the first value that any of its sources has. */
export interface ExtraField extends Pick<SiteField, 'format' | 'statusNames'> {
  id: string;
  sources: readonly string[];
}

export interface FetchedIssues {
  issues: IssueRecord[];
  refs: Record<string, Ref>;
}

/** Read for Lens's own use: who may see an issue, how new it is, and what it would be deleted with. */
export const ACCESS_FIELDS = ['project', 'security', 'issuerestriction', 'reporter', 'updated', 'parent'];
export const RELATION_FIELDS = ['parent', 'issuelinks'];

/** Room for the 2,000 links that Jira allows an issue. */
const LINKS_BYTES = 280_000;

/** Ids only: Jira embeds the other issue's key and summary, which its own permissions guard. */
export function relationsOf({ fields }: JiraIssue): Relations {
  const links = (fields.issuelinks ?? []).flatMap(({ id, type, outwardIssue, inwardIssue }) => {
    const [other, direction] = outwardIssue
      ? [outwardIssue, 'outward' as const]
      : [inwardIssue, 'inward' as const];
    return other ? [{ id, typeId: type.id, direction, label: type[direction], issueId: other.id }] : [];
  });
  return { parentId: fields.parent?.id ?? null, links: links.slice(0, countFitting(links, LINKS_BYTES)) };
}

export function toRecords(
  issues: readonly JiraIssue[],
  extraFields: readonly ExtraField[],
  withRelations: boolean,
): FetchedIssues {
  const refs: Record<string, Ref> = {};
  const toRecord = (issue: JiraIssue): IssueRecord => {
    const { project, security, issuerestriction, reporter, assignee, updated } = issue.fields;
    const restrictions = Object.values(issuerestriction?.issuerestrictions ?? {}).flat();
    const fields: IssueRecord['fields'] = {};
    for (const field of BASE_FIELDS) {
      const value = packValue(field, issue.fields[field], refs);
      if (value !== undefined) fields[field] = value;
    }
    for (const field of extraFields) {
      const value = field.sources
        .map((source) => issue.fields[source])
        .find((one) => one !== null && one !== undefined);
      fields[field.id] = packValue(field.id, readable(field, value), refs) ?? null;
    }
    for (const item of [fields.fixVersions, fields.versions].flat()) {
      const version = item && typeof item === 'object' ? refs[item.r] : undefined;
      if (version) version.projectId = String(project?.id);
    }
    return {
      id: issue.id,
      key: issue.key,
      fields,
      relations: withRelations ? relationsOf(issue) : undefined,
      parentId: issue.fields.parent?.id ?? null,
      projectId: String(project?.id ?? 0),
      secured: Boolean(security) || restrictions.length > 0,
      access: [project?.id, security?.id, restrictions, reporter?.accountId, assignee?.accountId],
      updatedAt: Date.parse(updated ?? '') || 0,
    };
  };
  return { issues: issues.map(toRecord), refs };
}
