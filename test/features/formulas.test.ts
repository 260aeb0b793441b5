import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { connect } from '../../sandbox/rows/connect';
import { toRows } from '../../sandbox/rows/to-rows';
import { cellValue } from '../../src/core/views/cell-values';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { LensClient } from '../../static/client/lens-client';
import { exportTable } from '../../static/features/exporting/export-table';
import { toCsv } from '../../static/features/exporting/write-text';
import { toXlsx } from '../../static/features/exporting/write-xlsx';
import { STYLE } from '../../static/features/exporting/xlsx-parts';
import { GALLERY } from '../../static/features/formulas/gallery';
import { issue, shapeOf, smallSite, startLens } from '../support/small-site';

const issues = [
  issue('APP-1', { points: 1 }),
  issue('APP-2', { points: 2, due: '2020-03-01', timeSpent: 3_600, originalEstimate: 1_800 }),
  issue('APP-3', { points: 6, status: 'Done', resolution: 'Done', type: 'Bug' }),
  issue('APP-4'),
  issue('OPS-1', { points: 100 }),
];

const formula = (id: string, text: string, rest = {}) => ({
  kind: 'formula',
  id,
  name: id,
  formula: text,
  ...rest,
});

async function lensWith(columns, rest = {}) {
  const lens = await startLens('Top{APP-1{APP-2,APP-3},APP-4,OPS-1}', { site: smallSite({ issues }) });
  const { site, lensId, call } = lens;
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  const config = { ...STANDARD_VIEW, columns: [{ kind: 'tree', id: 'tree' }, ...columns], ...rest };
  const { id: viewId } = await call('createView', { name: 'Formulas', config });
  const rows = async (as = 'bob') => (await site.rows(as, lensId, { viewId, cells: true })).rows;
  const open = async (change = {}, onChange = undefined) => {
    const client = new LensClient(
      { ...connect(site.host, 'bob', lensId).client.connection, ...change },
      lensId,
    );
    client.subscribe(() => onChange?.(client));
    await client.open(viewId);
    return client;
  };
  return { ...lens, rows, open };
}

const valuesOf = (rows, id: string) => rows.map(({ cells }) => cells[id]);
const shown = (client, id: string) => valuesOf(toRows(client.getState().shown, true), id);

test('the first call gives values, totals and errors, over the rows that the viewer sees', async () => {
  const { rows } = await lensWith([
    formula('sum', 'SUM{storyPoints}'),
    formula('ratio', '12 / (x - 2)', { bindings: { x: 'storypoints' }, total: 'max' }),
    formula('due', 'DATE_ADD(dueDate, 1, "day")', { format: 'date', total: 'latest' }),
    formula('spent', 'timeSpent * 2', { format: 'duration' }),
    formula('broken', '1 +'),
    formula('loop', 'loop + 1'),
  ]);
  const seen = await rows();
  expect(valuesOf(seen, 'sum')).toEqual([9, 9, 2, 6, null]);
  expect(valuesOf(await rows('ann'), 'sum')[0]).toBe(109);
  expect(valuesOf(seen, 'ratio')).toEqual([
    3,
    3,
    { error: expect.stringContaining('divides by zero') },
    3,
    -6,
  ]);
  expect(seen[0].cells).toMatchObject({ due: '2020-03-02' });
  expect(seen[2].cells).toMatchObject({
    spent: 7_200,
    broken: { error: 'A value is missing at the end.' },
    loop: { error: expect.stringContaining('“loop” → “loop”') },
  });
});

test('a view sorts, groups, filters and colours by a formula', async () => {
  const columns = [
    formula('sum', 'SUM{storyPoints}'),
    formula('size', 'IF storyPoints > 1 : "Large" ELSE "Small"'),
  ];
  const { open } = await lensWith(columns, { sorts: [{ field: 'formula.sum', direction: 'desc' }] });
  const client = await open();
  const after = (change) => {
    client.getState().shown.current.change(change);
    return shapeOf(toRows(client.getState().shown));
  };
  const over = (least: number) => ({ field: 'formula.sum', test: 'greater', values: [least] });
  expect(after({})).toBe('Top{APP-1{APP-3,APP-2},APP-4}');
  expect(after({ sorts: [], groups: ['formula.size'] })).toBe('Top{Small{APP-1{APP-2,APP-3},APP-4}}');
  expect(after({ groups: [], filters: [over(5)] })).toBe('Top{APP-1{APP-3}}');
  expect(after({ quickFilters: ['unresolved'], filters: [over(2)] })).toBe('Top{APP-1}');
  after({ quickFilters: [], filters: [], rules: [{ when: over(5), applyTo: 'cell', colour: 'red' }] });
  const { outline, ruleFor } = client.getState().shown;
  expect(outline.nodes.map((node) => ruleFor(columns[0], node)?.colour ?? '')).toEqual([
    'red',
    'red',
    '',
    'red',
    '',
  ]);
  after({ columns: STANDARD_VIEW.columns });
  expect(client.getState().shown.current.config.rules).toEqual([]);
  client.close();
});

test('a cell is loading until it is right, follows edits and Jira, and its clock moves on', async () => {
  const column = formula('sum', 'SUM{storyPoints} + 0');
  const { site, open } = await lensWith([column, formula('now', 'NOW()')]);
  const states = new Set();
  let now = Date.now();
  const client = await open({ now: () => now }, (opening) => {
    const { cells, outline } = opening.getState().shown ?? {};
    const cell = outline?.nodes[0] && cellValue(column, outline.nodes[0], cells);
    if (cell) states.add(cell.isLoading ? 'loading' : cell.value);
  });
  expect([...states]).toEqual(['loading', 9]);

  const edited = client.getState().shown.loaded.issues.get(issue('APP-2').id);
  const saving = client.changeIssues([{ issue: edited, sets: [{ field: 'storypoints', value: 5 }] }], {
    name: 'edit',
    what: 'the edit',
  });
  expect(shown(client, 'sum')[0]).toBe(12);
  await saving;
  site.change({ issues: [{ id: issue('APP-4').id, points: 10 }] });
  await site.settle();
  now += 120_000;
  await client.sync.refresh();
  expect(shown(client, 'sum')[3]).toBe(6);
  expect(shown(client, 'sum')[4]).toBe(10);
  expect(shown(client, 'now')[0]).toBe(now);
  client.close();
});

test('an export keeps a formula’s type, and its text stays text', async () => {
  const { open } = await lensWith([
    formula('text', '"=HYPERLINK(1)"'),
    formula('less', '-storyPoints'),
    formula('share', 'storyPoints / 8', { format: 'percent' }),
    formula('panel', '":panel[Late]{color=white backgroundColor=#cc0000} **now**"'),
    formula('due', 'dueDate', { format: 'date' }),
    formula('spent', 'timeSpent * 3', { format: 'duration' }),
    formula('digits', '"007"'),
    formula('wrong', '1 / 0'),
  ]);
  const client = await open();
  const { cells, current } = client.getState().shown;
  const table = exportTable({ ...cells, columns: current.config.columns, isOpen: () => true });
  expect(toCsv(table)).toContain("'=HYPERLINK(1),-2,25%,Late now");
  expect(table.rows[2].cells.slice(4, 7)).toMatchObject([
    { type: 'number', value: -2 },
    { type: 'progress', value: 0.25 },
    { stretches: [{ text: 'Late', colour: 'red' }, { text: ' ' }, { text: 'now', bold: true }] },
  ]);

  const sheet = strFromU8(unzipSync(toXlsx(table))['xl/worksheets/sheet1.xml']);
  const inRow4 = (column: string) => new RegExp(`<c r="${column}4" (.*?)</c>`).exec(sheet)[1];
  expect(sheet).not.toContain('<f>');
  expect([...'DEFGHIJK'].map(inRow4)).toEqual([
    `s="${STYLE.text}" t="inlineStr"><is><t xml:space="preserve">=HYPERLINK(1)</t></is>`,
    `s="${STYLE.number}"><v>-2</v>`,
    `s="${STYLE.progress}"><v>0.25</v>`,
    expect.stringContaining('>Late now</t>'),
    `s="${STYLE.date}"><v>43891</v>`,
    `s="${STYLE.duration}"><v>0.125</v>`,
    expect.stringMatching(/t="inlineStr".*>007</),
    expect.stringMatching(/t="inlineStr".*>Error: .*divides by zero/),
  ]);
  client.close();
});

test('every formula of the gallery runs', async () => {
  const { rows } = await lensWith(
    GALLERY.map(({ name, formula: text, format }) => formula(name, text, { format })),
  );
  const seen = await rows();
  expect(JSON.stringify(seen)).not.toContain('"error"');
  expect(seen[1].cells).toMatchObject({ 'Bug share': 1 / 3, 'Share of the parent': 1, Health: 'At risk' });
  expect(seen[2].cells).toMatchObject({ 'Estimate overrun': 1, Health: 'Late' });
  expect(seen[0].cells).toMatchObject({ 'Unestimated children': 1 });
});
