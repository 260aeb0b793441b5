import { expect, it, vi } from 'vitest';
import { connect } from '../../../sandbox/rows/connect';
import { toRows } from '../../../sandbox/rows/to-rows';
import { LensError } from '../../../src/contract/errors';
import { varianceFrom } from '../../../src/core/schedule/figure-names';
import { cellValue } from '../../../src/core/views/cell-values';
import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { LensClient } from '../../../static/client/lens-client';
import { sharedSchedule } from '../../../static/client/shared-schedule';
import { exportTable } from '../../../static/features/exporting/export-table';
import { figureColumn } from '../../../static/features/formulas/figure-columns';
import { issue } from '../../support/small-site';
import { blocks, dated, FLOAT, january, startPlan, VARIANCE } from './planned';

const ISSUES = [dated('APP-1', 4, 6), dated('APP-2', 7, 8), dated('APP-3', 7, 12), issue('APP-4')];
const LINKS = [blocks('APP-1', 'APP-2'), blocks('APP-1', 'APP-3')];
const formula = (id, text) => ({ kind: 'formula', id, name: id, formula: text });
const valuesOf = (rows, id) => rows.map(({ cells }) => cells[id]);

async function lensWith(columns, more = {}) {
  const lens = await startPlan(ISSUES, LINKS, more);
  const { site, lensId, call } = lens;
  const viewWith = async (rest = {}) => {
    const config = { ...STANDARD_VIEW, columns: [STANDARD_VIEW.columns[0], ...columns], ...rest };
    return (await call('createView', { name: `View ${Math.random()}`, config })).id;
  };
  const rows = async (rest?) =>
    (await site.rows('bob', lensId, { viewId: await viewWith(rest), cells: true })).rows;
  const setDue = (issueKey, day) => call('updateIssue', { issueKey, fields: { duedate: january(day) } });
  return { ...lens, viewWith, rows, setDue };
}

it('gives float and variance as columns and as variables, to sort and filter by, without a timeline', async () => {
  const fromFirst = { ...figureColumn(varianceFrom('baseline-1'), 'From the first'), id: 'first' };
  const { call, rows, setDue } = await lensWith([
    FLOAT,
    VARIANCE,
    fromFirst,
    formula('room', 'totalFloat - variance'),
  ]);
  const before = await rows();
  expect(valuesOf(before, 'float')).toEqual([0, 2, 0, null]);
  expect(valuesOf(before, 'variance')).toEqual([null, null, null, null]);
  expect(before[0].cells.first).toEqual({ error: expect.stringContaining('baseline of this column') });

  await call('saveBaseline', { baselineId: 'baseline-1', name: 'First' });
  await setDue('APP-2', 11);
  await call('saveBaseline', { baselineId: 'baseline-2', name: 'Second' });
  await setDue('APP-3', 11);
  const after = await rows();
  expect(valuesOf(after, 'first')).toEqual([0, 1, -1, null]);
  expect(valuesOf(after, 'variance')).toEqual([0, 0, -1, null]);
  expect(valuesOf(after, 'room').slice(0, 3)).toEqual([0, 0, 1]);
  const shown = await rows({ timeline: { shown: true, baselineId: 'baseline-1' } });
  expect(valuesOf(shown, 'variance')).toEqual([0, 1, -1, null]);
  const keys = async (rest) => (await rows(rest)).map(({ key }) => key).join();
  expect(await keys({ sorts: [{ field: 'formula.first', direction: 'asc' }] })).toBe(
    'APP-3,APP-1,APP-2,APP-4',
  );
  expect(await keys({ filters: [{ field: 'formula.first', test: 'greater', values: [0] }] })).toBe('APP-2');
});

it('leaves the name to a Jira field that has it, and still gives the column the schedule’s figure', async () => {
  const { site, call, rows } = await lensWith([VARIANCE, formula('own', 'variance')], {
    fields: [{ id: 'customfield_10900', name: 'Variance', type: 'number' }],
  });
  site.change({ issues: [{ id: '10001', custom: { customfield_10900: 42 } }] });
  await site.settle();
  await call('saveBaseline', { baselineId: 'baseline-1', name: 'First' });
  expect((await rows())[0].cells).toMatchObject({ variance: 0, own: 42 });
});

it('is loading until it is right, follows a move, exports numbers, and says when the plan cannot be read', async () => {
  const { site, lensId, call, viewWith, setDue } = await lensWith([FLOAT, VARIANCE]);
  await call('saveBaseline', { baselineId: 'baseline-1', name: 'First' });
  await call('setDependency', { from: 'APP-1', to: 'APP-2', type: 'FS', lag: -1 });
  await setDue('APP-2', 11);
  const { connection } = connect(site.host, 'bob', lensId).client;
  const calls = [];
  let isDown = false;
  const invoke = (name, payload) => {
    calls.push(name);
    if (isDown && name === 'getPlan') return Promise.reject(new LensError('DISCONNECTED', 'No answer.'));
    return connection.invoke(name, payload);
  };
  const client = new LensClient({ ...connection, invoke }, lensId);
  const seen = [new Set(), new Set()];
  const stop = client.subscribe(() => {
    const { cells, outline } = client.getState().shown ?? {};
    for (const [at, column] of [FLOAT, VARIANCE].entries()) {
      const cell = outline?.nodes[1] && cellValue(column, outline.nodes[1], cells);
      if (cell) seen[at].add(cell.isLoading ? 'loading' : cell.value);
    }
  });
  await client.open(await viewWith());
  stop();
  expect(seen.map((states) => [...states])).toEqual([
    ['loading', 1],
    ['loading', 1],
  ]);

  const { schedule, hold } = sharedSchedule(client);
  const release = hold();
  const { start } = schedule.current().schedule.figuresOf('10002').dates;
  const moving = schedule.move([{ id: '10002', to: { start, end: start } }]);
  const { cells, current } = client.getState().shown;
  const table = exportTable({ ...cells, columns: current.config.columns, isOpen: () => true });
  expect(table.rows[1].cells.slice(3)).toMatchObject([
    { type: 'number', value: 3 },
    { type: 'number', value: -1 },
  ]);
  await moving;
  release();
  expect(calls.filter((name) => /getPlan|getBaseline/.test(name))).toEqual(['getPlan', 'getBaseline']);

  const float = () => toRows(client.getState().shown, true)[1].cells.float;
  isDown = true;
  await schedule.reload();
  expect(float()).toEqual({ error: 'The plan could not be read. No answer.' });
  isDown = false;
  await schedule.reload();
  await vi.waitFor(() => expect(float()).toBe(3), 20_000);
  client.close();
});
