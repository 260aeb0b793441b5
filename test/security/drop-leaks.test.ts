import { expect, it } from 'vitest';
import { connect } from '../../sandbox/rows/connect';
import { planDrop } from '../../src/core/dropping/plan-drop';
import { sceneOf } from '../../static/client/lens-client';
import { BLOCKED, BY_RANK, epic, jiraState } from '../services/dropping/plan-site';
import { blocks, jql, startGenerated } from '../support/generators';
import { issue } from '../support/small-site';

const HIDDEN = [issue('APP-4', { security: 'Restricted', parent: 'APP-1' }), epic('OPS-1')];

/** All that `bob` receives as he drops rows beside hidden issues, undoes that, and names those issues outright. */
async function whatBobGets(withHidden: boolean) {
  const issues = [epic('APP-1'), epic('APP-2'), issue('APP-3', { parent: 'APP-1' }), issue('APP-5')];
  issues.push(issue('APP-6', { parent: 'APP-2' }));
  const hiddenLinks = [blocks('OPS-1', 'APP-5'), blocks('APP-2', 'APP-4')];
  const { site, lensId, call, invoke } = await startGenerated(
    {
      issues: withHidden ? [...issues, ...HIDDEN] : issues,
      links: [blocks('APP-1', 'APP-5'), ...(withHidden ? hiddenLinks : [])],
    },
    [jql('type = Epic ORDER BY Rank'), BY_RANK, BLOCKED],
  );
  const { client, wire, errors } = connect(site.host, 'bob', lensId);
  await client.open();
  const find = (key) =>
    client.getState().shown.outline.nodes.find(({ row }) => row.issueId === issue(key).id);
  const told = [];
  for (const [key, side, to] of [
    ['APP-3', 'after', 'APP-6'],
    ['APP-5', 'into', 'APP-2'],
    ['APP-1', 'after', 'APP-2'],
  ]) {
    const plan = planDrop(sceneOf(client.getState().shown), {
      nodes: [find(key)],
      target: { side, node: find(to) },
    });
    const { changes, failures } = await client.drop(plan, { name: 'move', what: 'the move' });
    await client.undoing.step('undo');
    await site.settle();
    await client.sync.catchUp();
    told.push({ changes, failures, words: plan.drops[0].words });
  }
  client.close();

  const before = jiraState(site);
  const { id: typeId } = (await call('listLinkTypes')).linkTypes.find(({ name }) => name === 'Blocks');
  const own = issue('APP-5').id;
  const named = [];
  for (const { id } of HIDDEN) {
    const link = { typeId, fromId: id, toId: own };
    const sets = [{ field: 'summary', value: 'x' }];
    for (const [name, payload] of [
      [
        'relinkIssues',
        {
          changes: [
            { issueId: own, add: link },
            { issueId: own, remove: link },
            { issueId: id, add: link },
          ],
        },
      ],
      ['rankIssues', { issues: [{ issueId: id }], side: 'before', anchorId: own }],
      ['rankIssues', { issues: [{ issueId: own }], side: 'before', anchorId: id }],
      ['changeIssues', { changes: [{ issueId: id, sets, isUndo: true }] }],
    ])
      named.push(await invoke(name, payload, 'bob'));
  }
  expect(jiraState(site)).toEqual(before);
  return { received: JSON.stringify(wire), seen: { told, errors, named } };
}

it('tells someone who drops rows nothing of the hidden issues that are ranked beside them or linked to them', async () => {
  const { received, seen } = await whatBobGets(true);
  for (const { id, key } of HIDDEN)
    expect(received).not.toMatch(new RegExp(`(?<![\\w-])(${id}|${key})(?![\\w-])`));
  expect(seen.told.map(({ changes }) => changes)).toEqual([2, 1, 1]);
  expect(seen).toEqual((await whatBobGets(false)).seen);
});
