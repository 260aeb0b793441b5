import { arrange } from '../../src/tree/arrange';
import type { LoadedLens } from '../../src/tree/lens-loader';

export interface ShownRow {
  id: string;
  parentId: string | null;
  depth: number;
  kind: 'issue' | 'folder' | 'group';
  key?: string;
  title: string;
}

/** What the grid shows of a loaded lens, fully expanded and without its generators. */
export function toRows({ rows, issues, fields }: LoadedLens): ShownRow[] {
  return arrange(rows, issues, fields).rows.flatMap(({ id, parentId, depth, kind, issueId, name }) => {
    if (kind === 'generator') return [];
    const issue = issueId === undefined ? undefined : issues.get(issueId);
    const summary = issue?.fields.summary;
    const title = name ?? (typeof summary === 'string' ? summary : '');
    return { id, parentId, depth, kind, ...(issue && { key: issue.key }), title };
  });
}
