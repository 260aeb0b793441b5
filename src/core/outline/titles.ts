import type { Issue } from '../../contract/issues';
import type { LensRow } from './nodes';

export type Issues = ReadonlyMap<string, Issue>;

export interface RowText {
  key?: string;
  /** A summary or a name; absent until the issue's fields arrive. */
  title?: string;
}

export const issueOf = (row: LensRow, issues: Issues): Issue | undefined =>
  (row.issueId === undefined ? undefined : issues.get(row.issueId)) ?? row.preview?.issue;

export function textOf(row: LensRow, issues: Issues): RowText {
  if (row.kind !== 'issue') return { title: row.name };
  const issue = issueOf(row, issues);
  const summary = issue?.fields.summary;
  return {
    key: issue?.key ?? row.preview?.key,
    title: issue && (typeof summary === 'string' ? summary : ''),
  };
}

/** What a sentence calls the row. */
export function nameOf(row: LensRow, issues: Issues): string {
  const { key, title } = textOf(row, issues);
  return key ?? title ?? 'an issue';
}
