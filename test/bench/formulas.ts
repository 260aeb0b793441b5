import { planFormulas } from '../../src/core/formulas/columns/plans';
import { Sheet } from '../../src/core/formulas/columns/sheet';
import { toOutline } from '../../src/core/outline/nodes';
import { fieldTotal } from '../../src/core/views/column-totals';
import { medians } from './measure';
import { count, type Report } from './report';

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
export async function judgeFormulas(report: Report) {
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
