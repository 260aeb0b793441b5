import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planDrop } from '../../../src/core/dropping/plan-drop';
import { sceneOf } from '../../../static/client/lens-client';
import { BLOCKERS, CHILDREN, jql } from '../../support/generators';
import { issue } from '../../support/small-site';
import { BLOCKED, BY_RANK, epic, EPICS, jiraState, RANK, startPlan, STORIES } from './plan-site';

const SEED = Number(process.env.LENS_SEED ?? 13);
const DROPS = process.env.LENS_SOAK ? 60 : 5;

const story = fc.record({
  parent: fc.constantFrom('APP-1', 'APP-2', 'APP-3'),
  blocker: fc.constantFrom('APP-1', 'APP-2', 'APP-3'),
  status: fc.constantFrom('Open', 'In Progress'),
  assignee: fc.constantFrom('ann', 'bob', undefined),
  labels: fc.subarray(['red', 'green', 'blue']),
  sprints: fc.constantFrom([1], [2], undefined),
});

const gesture = fc.record({
  rows: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  to: fc.nat(),
  side: fc.constantFrom('before', 'after', 'into'),
  copy: fc.constantFrom(false, false, false, true),
});

const LENSES = {
  'children by Rank': [[EPICS, BY_RANK]],
  'children by age, in a view sorted by Rank backwards': [
    [EPICS, CHILDREN],
    { sorts: [{ field: RANK, direction: 'desc' }] },
  ],
  'children and links': [[EPICS, BY_RANK, BLOCKED]],
  'inward links': [[jql('type = Story ORDER BY Rank DESC', { dropRepeats: false }), BLOCKERS]],
  'groups of generators': [[STORIES, { type: 'group', field: 'status' }, { type: 'group', field: 'labels' }]],
  'groups of a filtered view': [
    [STORIES],
    { groups: ['customfield_10020', 'assignee'], quickFilters: ['unresolved'] },
  ],
};

function siteOf(seed) {
  const stories = fc.sample(story, { seed, numRuns: 9 }).map((one, at) => ({ ...one, key: `APP-${at + 4}` }));
  return {
    sprints: ['active', 'future'].map((state, at) => ({ id: at + 1, name: `Sprint ${at + 1}`, state })),
    issues: [
      ...[1, 2, 3].map((n) => epic(`APP-${n}`)),
      ...stories.map(({ key, labels, ...fields }) =>
        issue(key, { ...fields, blocker: undefined, labels: labels.length > 0 ? labels : undefined }),
      ),
    ],
    links: stories.map(({ key, blocker }) => ({ type: 'Blocks', from: blocker, to: key })),
  };
}

const pathOf = (node) => (node ? `${pathOf(node.parent)}/${node.row.issueId ?? node.row.name}` : '');

/** A row that is dropped on a group may stand in a group within that. */
const isIn = ({ parent }, path) =>
  pathOf(parent) === path || (parent?.row.kind === 'group' && isIn(parent, path));

it.each(Object.keys(LENSES).map((name, at) => [name, SEED + at]))(
  'leaves rows where they were dropped, and undo restores Jira, with %s',
  async (name, seed) => {
    const [configs, view] = LENSES[name];
    const { site, page, settled } = await startPlan(siteOf(seed), configs, { view });
    const past = [];
    for (const { rows, to, side, copy } of fc.sample(gesture, {
      seed,
      numRuns: 100 * DROPS,
      unbiased: true,
    })) {
      if (past.length === DROPS) break;
      const all = page.shown().outline.nodes.filter(({ row }) => row.kind !== 'generator');
      const nodes = [...new Set(rows.map((n) => all[n % all.length]))].sort((a, b) => a.at - b.at);
      const node = all[to % all.length];
      const plan = planDrop(sceneOf(page.shown()), { nodes, target: { side, node }, copy });
      if (plan.kind !== 'jira') continue;
      past.push({ jira: jiraState(site), shape: page.shape() });
      const parentPath = pathOf(side === 'into' || node.row.kind === 'group' ? node : node.parent);

      expect((await page.make(plan)).failures).toEqual([]);
      const shape = await settled();
      expect(page.shape()).toBe(shape);
      const there = page.shown().outline.nodes.filter((one) => isIn(one, parentPath));
      const ids = there.map(({ row }) => row.issueId);
      const moved = plan.drops.map((drop) => drop.issue.id);
      expect(ids).toEqual(expect.arrayContaining(moved));
      if (plan.rank && side !== 'into' && node.row.issueId && !moved.includes(node.row.issueId)) {
        const run = side === 'before' ? [...moved, node.row.issueId] : [node.row.issueId, ...moved];
        if (plan.rank.anchorId === node.row.issueId) expect(ids.join()).toContain(run.join());
        else expect(ids.join()).toContain(moved.join());
      }
    }
    expect(past).toHaveLength(DROPS);

    for (const { jira, shape } of past.toReversed()) {
      await page.undo();
      expect(page.errors).toEqual([]);
      expect(jiraState(site)).toEqual(jira);
      expect(await settled()).toBe(shape);
      expect(page.shape()).toBe(shape);
    }
  },
);
