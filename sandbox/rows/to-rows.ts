import { arrange } from '../../src/core/views/arrange';
import type { LoadedLens } from '../../static/client/lens-loader';
import { toLookup } from '../../src/core/views/view-fields';
import { filterRows, isFiltering, issueTest } from '../../src/core/views/view-filters';

export interface ShownRow {
  id: string;
  parentId: string | null;
  depth: number;
  kind: 'issue' | 'folder' | 'group';
  key?: string;
  title: string;
}

/** What the grid shows of a loaded lens in its view, fully expanded and without its generators. Days are UTC's. */
export function toRows(
  { rows, issues, fields, view }: LoadedLens,
  accountId: string,
  now: number,
): ShownRow[] {
  const [config, fieldById] = [view.own ?? view.saved, toLookup(fields)];
  const dayOf = (moment: number): string =>
    Number.isNaN(moment) ? '' : new Date(moment).toISOString().slice(0, 10);
  const filtered = isFiltering(config)
    ? filterRows(rows, issues, issueTest(config, fieldById, { accountId, today: dayOf(now), dayOf }))
    : rows;
  return arrange(filtered, issues, [...fieldById.values()], config).rows.flatMap(
    ({ id, parentId, depth, kind, issueId, name }) => {
      if (kind === 'generator') return [];
      const issue = issueId === undefined ? undefined : issues.get(issueId);
      const summary = issue?.fields.summary;
      const title = name ?? (typeof summary === 'string' ? summary : '');
      return { id, parentId, depth, kind, ...(issue && { key: issue.key }), title };
    },
  );
}
