import { planFormulas } from '../../src/core/formulas/columns/plans';
import { Sheet } from '../../src/core/formulas/columns/sheet';
import { toOutline } from '../../src/core/outline/nodes';
import { fieldTotal } from '../../src/core/views/column-totals';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { editSummary, interact, openBareGrid } from './interactions';
import { medians } from './measure';
import { as } from './options';
import { count, type Report } from './report';
import type { Stage } from './stage';

const ROWS = 100_000;
const FIELDS = ['x', 'y', 'z'].map((id) => ({ id, name: id, type: 'number' as const, multiple: false }));
const CONTEXT = { now: 0, timeZone: 'UTC', locale: 'en', accountId: 'lead' };

/** Epics of nine stories, each with ten sub-tasks. It is made anew for each measure, so that nothing is kept. */
function lensOf(size: number) {
  const rows = Array.from({ length: size }, (_, n) => ({
    ...{ id: `row-${n}`, parentId: null, kind: 'issue' as const, issueId: String(10_000 + n) },
    depth: n % 100 === 0 ? 0 : (n % 100) % 11 === 1 ? 1 : 2,
  }));
  const issues = new Map(
    rows.map(({ issueId: id }, n) => [
      id,
      { id, key: `APP-${n}`, fields: { x: 1 + (n % 8), y: n % 13, z: 1 + (n % 5) } },
    ]),
  );
  return { outline: toOutline(rows), issues };
}

type Lens = ReturnType<typeof lensOf>;

function timed(size: number, prepare: (lens: Lens) => (at: number) => unknown): number {
  const lens = lensOf(size);
  const start = performance.now();
  const valueAt = prepare(lens);
  const values = lens.outline.nodes.map(({ at }) => valueAt(at));
  const ms = performance.now() - start;
  if (typeof values.at(-1) !== 'number') throw new Error('The last row has no value');
  return ms;
}

const byFormula = (formula: string) => (lens: Lens) =>
  new Sheet(planFormulas([{ id: 'f', name: 'F', formula }], FIELDS), { ...lens, context: CONTEXT }).column(
    'f',
  );

const byHand =
  ({ outline, issues }: Lens) =>
  (at: number) => {
    const { x, y, z } = issues.get(outline.nodes[at].row.issueId).fields;
    return (x + y * 2) / z;
  };

/** A formula over every row, as a sort or an export needs it. */
async function judgeWholeColumns(report: Report) {
  const share = byFormula('x / PARENT{SUM{x}}');
  const ms = await medians(async () => ({
    hand: timed(ROWS, byHand),
    plain: timed(ROWS, byFormula('(x + y * 2) / z')),
    total: timed(ROWS, (lens) => (at) => fieldTotal(lens, at, FIELDS[0], 'sum')),
    share: timed(ROWS, share),
    quarter: timed(ROWS / 4, share),
  }));
  report.within(`A plain formula against JavaScript, ${count(ROWS)} rows`, ms.plain, 3, ms.hand);
  report.within(`A share of the parent against the Sum total, ${count(ROWS)} rows`, ms.share, 3, ms.total);
  report.within('That share, row for row, against a quarter of the rows', ms.share, 2, 4 * ms.quarter);
}

/** Both read the field that is edited. */
const SHOWN = ['(LEN(summary) + level * 2) / 3', 'LEN(summary) / PARENT{SUM{LEN(summary)}}'];

/** An edit in a view with formulas has the target of any other edit. */
async function judgeEdit(report: Report, stage: Stage) {
  const [site, browser, lens] = [await stage.site(), await stage.browser(), await stage.lens('hand-placed')];
  const bare = await openBareGrid(browser, (await stage.baselines()).url, (await stage.data()).issues);
  const inView = {
    lensId: lens.lensId,
    viewId: (await site.call(as, 'openLens', { lensId: lens.lensId })).view.id,
  };
  const formulas = SHOWN.map((formula, at) => ({ kind: 'formula', id: `f${at}`, name: `F${at}`, formula }));
  await site.call(as, 'saveOwnView', {
    ...inView,
    config: { ...STANDARD_VIEW, columns: [STANDARD_VIEW.columns[0], ...formulas] },
  });
  const edit = async (person, n: number) => {
    await person.frame.locator('.ag-row[row-index="1"] [col-id="column-f0"]', { hasText: /\d/ }).waitFor();
    return { ms: await editSummary(person, `Edited beside formulas ${n}`) };
  };
  const { ms, swapMs } = await interact(stage, await stage.urlOf(lens), edit, bare);
  report.within(
    `An edit beside two formulas, ${count(lens.rows)} rows, against the bare grid`,
    ms,
    1,
    swapMs,
  );
  await site.call(as, 'saveOwnView', { ...inView, config: null });
  await bare.close();
}

export async function judgeFormulas(report: Report, stage: Stage) {
  await judgeWholeColumns(report);
  await judgeEdit(report, stage);
}
