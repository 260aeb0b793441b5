import { describe, expect, it } from 'vitest';
import { CHILDREN, jql, startGenerated } from '../support/generators';
import { gate, unavailable, when } from '../support/interceptors';
import { startSite } from '../support/site';
import { buildLens, issue, smallSite } from '../support/small-site';

const OBJECTS = 'avi:ecosystem.app_policy:blocked:app_access_to_objects.v2';
const CONTAINER = 'avi:ecosystem.app_policy:blocked:app_access_to_objects_in_container.v2';
const objects = (...entries) => ({ type: OBJECTS, data: { objects: entries } });
const issues = (ids, product = 'jira') => ({ product, type: 'issue', ids });
const idOf = (key) => issue(key).id;

const MARKED = {
  issues: [
    issue('APP-1'),
    issue('APP-2', { parent: 'OPS-1' }),
    issue('OPS-1', {
      summary: 'Marked one',
      labels: ['marked'],
      components: ['Marked part'],
      assignee: 'cat',
    }),
    issue('OPS-2', { summary: 'Marked two' }),
  ],
  links: [{ type: 'Blocks', from: 'OPS-2', to: 'APP-1' }],
};
const TREE = 'A,OPS-1{B{APP-1},APP-2},OPS-2';

async function marked(options = {}) {
  const lens = await startGenerated(
    MARKED,
    [jql('key = OPS-2 OR (labels = none AND "parent" in ("OPS-1", ops-2))'), CHILDREN],
    {
      rows: 'A,OPS-1{B{APP-1}}',
      ...options,
    },
  );
  await lens.call('openLens', { fields: ['labels', 'components', 'parent', 'issuelinks'] });
  const traces = async () => JSON.stringify(await lens.site.dump()).match(/OPS-\d|marked|Cat Demo/gi) ?? [];
  expect([await lens.shape(), (await traces()).length > 0]).toEqual([TREE, true]);
  return { ...lens, traces };
}

describe('a block', () => {
  it.each([true, false])(
    'leaves no key or text anywhere, and lifting it restores the tree (the check passes: %s)',
    async (permissionCheckPassesBlocked) => {
      const { site, call, after, shape, traces } = await marked({
        switches: { permissionCheckPassesBlocked },
      });
      const trashed = await buildLens(site, 'ann', 'OPS-2');
      await trashed.call('deleteLens');
      expect([await after({ blockedProjects: ['OPS'] }), await traces()]).toEqual(['A', []]);
      await call('refreshLens');
      await site.clock(2 * 86_400);
      await site.settle();
      expect([await shape(), await traces()]).toEqual(['A', []]);

      site.change({ blockedProjects: [] });
      await site.clock(3_600);
      await site.settle();
      await trashed.call('restoreLens');
      expect([await shape(), await trashed.shape(), (await call('openLens')).notices]).toEqual([
        TREE,
        'OPS-2',
        [],
      ]);
    },
  );

  it('acts at once, and no fetch in flight, late event, undo or add brings the issue back', async () => {
    const { site, row, call, invoke, shape, traces } = await marked();
    await call('removeRows', { rowIds: [row['OPS-1']] });
    const held = gate('after');
    site.intercept(when({ kind: 'jira', text: /bulkfetch/, nth: 1 }, held.interceptor));
    const adding = invoke('addIssues', { keys: ['OPS-1'] });
    await held.reached;
    await site.event(objects(issues([idOf('OPS-1')], 'Jira'), issues([idOf('OPS-2'), idOf('OPS-2')])));
    await site.settle(0);
    expect(await shape()).toBe('A');
    held.open();
    expect(await adding).toMatchObject({ error: expect.stringContaining('data security policy') });
    await call('undo');
    site.change({ issues: [{ key: 'OPS-1', summary: 'Marked late' }] });
    await site.settle();
    expect([await shape(), await traces()]).toEqual(['A', []]);
  });

  it('is told to viewers and to those who add, naming only projects that they can browse', async () => {
    const { call, invoke, after } = await marked();
    await after({ blockedProjects: ['OPS'] });
    const notice = async (as) =>
      (await call('openLens', {}, as)).notices.find(({ code }) => code === 'POLICY_BLOCKED').message;
    expect(await notice('ann')).toContain('OPS project');
    expect(await notice('bob')).not.toContain('OPS');
    expect((await invoke('addIssues', { keys: ['OPS-1'] })).error).toContain('data security policy');
    expect((await invoke('addIssues', { keys: ['OPS-1'] }, 'bob')).error).toContain('does not exist');
  });

  it('is still told once the generators have dropped the blocked issues', async () => {
    const { site, lensId, call, after } = await startGenerated(MARKED, [jql('summary ~ Marked')]);
    await after({ blockedProjects: ['OPS'] });
    await call('refreshLens');
    await site.settle();
    expect(await site.rows('ann', lensId)).toMatchObject({ rows: [], notices: ['POLICY_BLOCKED'] });
  });

  it('lets someone with control discard the rows, which lifts their children for good', async () => {
    const { site, call, after, shape } = await marked();
    await after({ blockedProjects: ['OPS'] });
    await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'control' });
    await call('discardBlockedRows', {}, 'bob');
    expect(await shape()).toBe('A');
    await call('discardBlockedRows');
    site.change({ blockedProjects: [] });
    await site.call('admin', 'resync');
    expect(await after({})).toBe('A,B{APP-1},OPS-2');
  });

  it('is retried until it is done, for longer than Forge keeps an event', async () => {
    const { site, traces } = await marked();
    const stop = site.intercept(when({ kind: 'sql' }, unavailable));
    site.change({ blockedProjects: ['OPS'] });
    await site.settle(30 * 3_600);
    stop();
    await site.settle(1_000);
    expect(await traces()).toEqual([]);
  });

  it('of 50,000 issues, in many events at once and repeated, stays within the limits', async () => {
    const { site, shape } = await marked();
    const events = Array.from({ length: 10 }, (_, n) =>
      objects(issues(Array.from({ length: 5_000 }, (__, at) => String(200_001 + n * 5_000 + at)))),
    );
    await Promise.all([...events, events[0]].map((event) => site.event(event)));
    await site.settle();
    const [{ count }] = await site.sql("SELECT COUNT(*) AS count FROM issues WHERE state = 'blocked'");
    expect([await shape(), Number(count), site.violations()]).toEqual(['A', 50_000, []]);
  });
});

describe('an event that lists no Jira issue', () => {
  it('of another product or type changes nothing, and a malformed one is also logged', async () => {
    const { site } = await marked();
    const before = await site.dump();
    const ids = [idOf('OPS-1')];
    await site.event(
      objects({ product: 'confluence', type: 'page', ids }, { product: 'jira', type: 'board', ids }),
    );
    await site.event({ type: CONTAINER, data: { container: { product: 'Confluence', id: '200' } } });
    await site.settle();
    expect(site.logs).toEqual([]);
    for (const data of [
      undefined,
      { objects: 'x' },
      { objects: [null] },
      { objects: [issues(ids[0])] },
      { objects: [issues(['x'])] },
    ]) {
      await site.event({ type: OBJECTS, data });
    }
    await site.event({ type: CONTAINER, data: { container: { product: 'jira', id: 'x' } } });
    await site.settle();
    expect([await site.dump(), site.logs.length]).toEqual([before, 6]);
  });

  it('about a project hides only what Jira confirms', async () => {
    const { site, shape, traces } = await marked();
    const container = { type: CONTAINER, data: { container: { product: 'Jira', id: '200' } } };
    await site.event(container);
    await site.settle();
    expect(await shape()).toBe(TREE);
    site.change({ blockedProjects: ['OPS'], silent: true });
    await site.event(container);
    await site.settle();
    expect([await shape(), await traces()]).toEqual(['A', []]);
  });
});

describe('a policy that no event told of', () => {
  it('is found by the schedule', async () => {
    const { site, shape, traces } = await marked({ switches: { dataPolicyIdCap: 1 } });
    site.change({ blockedProjects: ['OPS'], silent: true });
    await site.clock(3_600);
    expect([await shape(), await traces()]).toEqual(['A', []]);
  });

  it('is found on install, and explains an empty lens', async () => {
    const site = await startSite({ site: smallSite({ blockedProjects: ['OPS'] }) });
    expect((await site.call('admin', 'getHealth')).blockedProjects).toMatchObject([
      { key: 'OPS', name: 'OPS project' },
    ]);
    const { id } = await site.call('ann', 'createLensFrom', { name: 'Ops', jql: 'project = OPS' });
    await site.settle();
    expect(await site.rows('ann', id)).toMatchObject({ rows: [], notices: ['POLICY_BLOCKED'] });
  });
});
