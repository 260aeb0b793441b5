import { expect, test } from 'vitest';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { issue, shapeOf, smallSite, startLens } from '../support/small-site';

test('the rows route opens the view that it is given, with each cell as the grid has it', async () => {
  const issues = [
    issue('APP-1', { points: 3, labels: ['a', 'b'], due: '2027-01-08', assignee: 'bob' }),
    issue('APP-2', { points: 5 }),
  ];
  const { site, lensId, call } = await startLens('Work{APP-1,APP-2}', { site: smallSite({ issues }) });
  const field = (id, more = {}) => ({ kind: 'field', id, field: id, ...more });
  const columns = [
    { kind: 'tree', id: 'tree' },
    field('storypoints', { total: 'sum' }),
    ...['labels', 'duedate', 'assignee'].map((id) => field(id)),
  ];
  const config = { ...STANDARD_VIEW, columns, sorts: [{ field: 'storypoints', direction: 'desc' }] };
  const { id: viewId } = await call('createView', { name: 'Largest first', config });

  const { rows } = await site.rows('ann', lensId, { viewId, cells: true });
  expect(shapeOf(rows)).toBe('Work{APP-2,APP-1}');
  expect(rows.map(({ cells }) => cells)).toEqual([
    { tree: 'Work', storypoints: 8, labels: null, duedate: null, assignee: null },
    { tree: 'Summary of APP-2.', storypoints: 5, labels: null, duedate: null, assignee: null },
    {
      tree: 'Summary of APP-1.',
      storypoints: 3,
      labels: ['a', 'b'],
      duedate: '2027-01-08',
      assignee: 'Bob Demo',
    },
  ]);

  const plain = await site.rows('ann', lensId);
  expect(shapeOf(plain.rows)).toBe('Work{APP-1,APP-2}');
  expect(plain.rows[0]).not.toHaveProperty('cells');
});
