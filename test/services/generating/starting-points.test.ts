import { expect, it } from 'vitest';
import { startGenerated } from '../../support/generators';
import { issue, shapeOf } from '../../support/small-site';

const file = {
  statuses: [
    { name: 'Open', category: 'new' },
    { name: 'Done', category: 'done' },
  ],
  sprints: [{ id: 1, name: 'First', state: 'active' }],
  issues: [
    issue('APP-1', { rank: '0|b:', assignee: 'bob', sprints: [1], fixVersions: ['One'], points: 2 }),
    issue('APP-2', { rank: '0|c:', type: 'Epic' }),
    issue('APP-3', { rank: '0|a:', parent: 'APP-2', sprints: [1], security: 'Restricted' }),
    issue('APP-4', { status: 'Done' }),
    issue('OPS-1'),
  ],
};

it('gives each purpose its generators and its columns', async () => {
  const { site } = await startGenerated(file, []);
  const start = async (purpose: string, jql = 'project = APP') => {
    const { id: lensId } = await site.call('ann', 'createLensFrom', {
      name: purpose,
      jql,
      purpose,
      unfinished: true,
    });
    await site.call('ann', 'grantAccess', { lensId, granteeType: 'user', granteeId: 'bob', level: 'view' });
    await site.settle();
    const { view } = await site.call('ann', 'openLens', { lensId });
    const shape = async (as = 'ann') => shapeOf((await site.rows(as, lensId)).rows);
    return { shape, columns: view.saved.columns.map(({ id, by }) => by ?? id).join() };
  };
  const roadmap = await start('roadmap');
  expect(await roadmap.shape()).toBe('APP-2{APP-3},APP-1');
  expect(await roadmap.shape('bob'), 'a hidden child must not lift its parent').toBe('APP-1,APP-2');
  expect(roadmap.columns).toBe('tree,status,points,storypoints,assignee');
  expect((await start('roadmap', 'project = OPS')).columns).toBe('tree,status,count,assignee');
  expect(await (await start('backlog')).shape()).toMatch(/^First.*\{APP-3,APP-1\},No sprint\{APP-2\}$/);
  expect(await (await start('workload')).shape()).toMatch(/^Bob Demo\{APP-1\},[\w ]+\{APP-3,APP-2\}$/);
  expect(await (await start('release')).shape()).toMatch(/^One\{APP-1\},No .*\{APP-3,APP-2\}$/);
});
