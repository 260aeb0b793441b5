import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { startSite } from '../../support/site';
import { buildLens, smallSite } from '../../support/small-site';

export const LONG_AGO = { created: '2026-01-01T00:00:00Z', updated: '2026-01-01T00:00:00Z' };

export const viewWith = (fields: string[], rest = {}) => ({
  ...STANDARD_VIEW,
  columns: [{ kind: 'tree', id: 'tree' }, ...fields.map((field) => ({ kind: 'field', id: field, field }))],
  ...rest,
});

/** A lens of `ann`'s that everyone may edit, which holds `keys`, or else every issue of the site. */
export async function sharedLens(file, { keys = undefined, ...options } = {}) {
  const site = await startSite({ site: smallSite(file), ...options });
  const lens = await buildLens(site, 'ann');
  await lens.call('grantAccess', { granteeType: 'everyone', granteeId: null, level: 'edit' });
  await lens.call('addIssues', { keys: keys ?? file.issues.map(({ key }) => key) });
  /** Each row's cells as text, in the person's own view of these fields. */
  const cells = async (fields: string[], as = 'ann', rest = {}) => {
    await lens.call('saveOwnView', { viewId: 'standard', config: viewWith(fields, rest) }, as);
    const { rows } = await site.rows(as, lens.lensId, { cells: true });
    return rows.map((row) => fields.map((field) => [row.cells[field] ?? ''].flat().join(', ')));
  };
  const pointsOf = async (act: () => Promise<unknown>) => {
    const before = site.meters().jiraPoints;
    await act();
    return site.meters().jiraPoints - before;
  };
  return { site, ...lens, cells, pointsOf };
}
