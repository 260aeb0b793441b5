import type { LoadedLens } from '../../src/tree/lens-loader';

export interface ShownRow {
  id: string;
  parentId: string | null;
  depth: number;
  kind: 'issue' | 'folder' | 'group';
  key?: string;
  title: string;
}

/** What the grid shows of a loaded lens, fully expanded. */
export function toRows({ rows, issues }: LoadedLens): ShownRow[] {
  return rows.map(({ id, parentId, depth, kind, issueId, name }) => {
    const issue = issueId === undefined ? undefined : issues.get(issueId);
    const summary = issue?.fields.summary;
    const title = name ?? (typeof summary === 'string' ? summary : '');
    return { id, parentId, depth, kind, ...(issue && { key: issue.key }), title };
  });
}
