import { expect, test } from 'vitest';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { issue, shapeOf, smallSite, startLens } from '../support/small-site';

const HOUR = 3_600;
const done = { status: 'Done', resolution: 'Done' };

async function opened(shape, siteParts) {
  const { site, lensId, call } = await startLens(shape, { site: { ...smallSite(), ...siteParts } });
  const { fields } = await site.call('ann', 'listFields', {});
  const show = async ({ columns = [], ...rest }) => {
    const config = { ...STANDARD_VIEW, columns: [{ kind: 'tree', id: 'tree' }, ...columns], ...rest };
    const { id: viewId } = await call('createView', { name: `View ${Math.random()}`, config });
    await site.settle();
    return (await site.rows('ann', lensId, { viewId, cells: true })).rows;
  };
  return { show, sprint: fields.find(({ type }) => type === 'sprint')!.id };
}

const by = (field, direction = 'asc') => ({ sorts: [{ field, direction }] });

test('a done issue is complete and has no time left, and a parent does not count itself', async () => {
  const issues = [
    issue('APP-1'),
    issue('APP-2', { ...done, remainingEstimate: 4 * HOUR }),
    issue('APP-3', { ...done, timeSpent: HOUR, remainingEstimate: HOUR }),
    issue('APP-4', done),
    issue('APP-5', { points: 2, timeSpent: HOUR, remainingEstimate: 3 * HOUR }),
  ];
  const { show } = await opened('APP-1{APP-2,APP-3},APP-4{APP-5}', { issues });
  const columns = [
    ...['count', 'points', 'time'].map((id) => ({ kind: 'progress', id, by: id })),
    { kind: 'field', id: 'left', field: 'timeestimate', total: 'sum' },
  ];
  const rows = await show({ columns });
  expect(rows.map(({ cells }) => columns.map(({ id }) => cells![id]))).toEqual([
    [1, 1, 1, 0],
    [1, 1, 1, 0],
    [1, 1, 1, 0],
    [1, 1, 1, 3 * HOUR],
    [0, 0, 0.25, 3 * HOUR],
  ]);
});

test('sprints go by date, an issue by its latest, and two of one name stay apart', async () => {
  const dated = (id, name, state, month) => ({
    id,
    name,
    state,
    start: `2026-${month}-02T09:00:00Z`,
    end: `2026-${month}-13T09:00:00Z`,
  });
  const sprints = [
    { id: 1, name: 'Someday', state: 'future' },
    dated(2, 'May', 'future', '05'),
    dated(3, 'Kick-off', 'active', '04'),
    dated(4, 'Kick-off', 'closed', '03'),
  ];
  const issues = [[1], [4, 2], [3], [4], []].map((ids, at) => issue(`APP-${at + 1}`, { sprints: ids }));
  const { show, sprint } = await opened('APP-5,APP-1,APP-2,APP-3,APP-4', { sprints, issues });
  expect(shapeOf(await show(by(sprint)))).toBe('APP-4,APP-3,APP-2,APP-1,APP-5');
  expect(shapeOf(await show({ groups: [sprint] })).replace(/\s/g, ' ')).toBe(
    'Kick-off (Mar 2 – 13, 2026){APP-4},Kick-off (Apr 2 – 13, 2026){APP-3},May{APP-2},Someday{APP-1},No sprint{APP-5}',
  );
});

test('versions go in their project’s order, and those of one name are told apart by project', async () => {
  const projects = [
    { id: '1', key: 'APP', versions: ['Pilot', 'Launch'] },
    { id: '2', key: 'OPS', versions: ['Launch'] },
  ];
  const issues = [
    issue('APP-1', { fixVersions: ['Launch'] }),
    issue('APP-2', { fixVersions: ['Pilot'] }),
    issue('OPS-3', { fixVersions: ['Launch'] }),
  ];
  const { show } = await opened('OPS-3,APP-1,APP-2', { projects, issues });
  expect(shapeOf(await show({ groups: ['fixVersions'] }))).toBe(
    'Pilot{APP-2},Launch (APP){APP-1},Launch (OPS){OPS-3}',
  );
});

test('summaries sort by the alphabet, and numbers in them by size', async () => {
  const summaries = ['Zoo', 'Łomża', 'step 10', 'Step 9', 'Øst'];
  const issues = summaries.map((summary, at) => issue(`APP-${at + 1}`, { summary }));
  const { show } = await opened('APP-1,APP-2,APP-3,APP-4,APP-5', { issues });
  expect((await show(by('summary'))).map(({ title }) => title)).toEqual([
    'Łomża',
    'Øst',
    'Step 9',
    'step 10',
    'Zoo',
  ]);
});
