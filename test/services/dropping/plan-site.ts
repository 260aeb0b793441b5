import { onTestFinished } from 'vitest';
import { rankOf } from '../../../sandbox/jira/site/ranks';
import { connect, shownBy } from '../../../sandbox/rows/connect';
import { toRows } from '../../../sandbox/rows/to-rows';
import { planDetach, planDrop } from '../../../src/core/dropping/plan-drop';
import { textOf } from '../../../src/core/outline/titles';
import { sceneOf } from '../../../static/client/lens-client';
import { jql, startGenerated } from '../../support/generators';
import { issue, shapeOf } from '../../support/small-site';

export const RANK = 'customfield_10019';
export const EPICS = jql('project = APP AND type = Epic ORDER BY Rank');
export const STORIES = jql('project = APP AND type = Story ORDER BY Rank');
export const BY_RANK = { type: 'children', order: 'rank' };
export const BLOCKED = { type: 'links', linkType: 'Blocks', direction: 'outward' };

export const epic = (key, fields = {}) => issue(key, { type: 'Epic', ...fields });

/** Two epics, whose stories alternate in Rank. */
export const PLAN = [
  epic('APP-1'),
  epic('APP-2'),
  ...[3, 4, 5, 6, 7].map((n) => issue(`APP-${n}`, { parent: n % 2 ? 'APP-1' : 'APP-2' })),
];

/** All that a drop may change in Jira. No call sets a Rank's text, so it is the order that counts. */
export function jiraState(site) {
  const { issues, links } = site.jira.site();
  return {
    order: issues.toSorted((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1)).map(({ key }) => key),
    links: links.map(({ type, from, to }) => `${from} ${type} ${to}`).sort(),
    issues: issues.map((one) => ({ ...one, updated: 0, rank: 0, labels: one.labels?.toSorted() })),
  };
}

/** A page that is open on the lens. A row goes by its key or name, or by a path such as `APP-1/APP-3`. */
async function openPage(site, lensId, as = 'ann') {
  const { client, errors } = connect(site.host, as, lensId);
  onTestFinished(() => client.close());
  await client.open();
  const shown = () => shownBy(client);
  const pathOf = (node) => {
    const { key, title } = textOf(node.row, shown().loaded.issues);
    return `${node.parent ? pathOf(node.parent) : ''}/${key ?? title}`;
  };
  const row = (path) => shown().outline.nodes.find((node) => pathOf(node).endsWith(`/${path}`));
  const plan = (paths, side, to, more = {}) =>
    planDrop(sceneOf(shown()), { nodes: [paths].flat().map(row), target: { side, node: row(to) }, ...more });
  const make = (planned, options?) => client.drop(planned, { name: 'move', what: 'the move' }, options);
  return {
    client,
    errors,
    shown,
    row,
    plan,
    make,
    drop: (...args) => make(plan(...args)),
    detach: (path) => planDetach(sceneOf(shown()), [row(path)]),
    undo: () => client.undoing.step('undo'),
    redo: () => client.undoing.step('redo'),
    shape: () => shapeOf(toRows(shown())),
  };
}

export async function startPlan(file, configs, { as = 'ann', view = undefined, ...options } = {}) {
  const lens = await startGenerated(file, configs, options);
  const { site, lensId } = lens;
  if (view) {
    const { id: viewId, version, saved } = (await lens.call('openLens')).view;
    await lens.call('updateView', { viewId, version, config: { ...saved, ...view } });
  }
  const page = await openPage(site, lensId, as);
  const settled = async () => {
    await site.settle();
    await page.client.sync.catchUp();
    return lens.shape(as);
  };
  const inJira = (key) => site.jira.site().issues.find((one) => one.key === key);
  return { ...lens, page, settled, inJira };
}
