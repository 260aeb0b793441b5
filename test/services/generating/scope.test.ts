import { describe, expect, it } from 'vitest';
import { BLOCKERS, blocks, jql, startGenerated } from '../../support/generators';
import { when } from '../../support/interceptors';
import { buildLens, issue, manyIssues } from '../../support/small-site';

const OPEN = jql('status = Open ORDER BY key');
const file = { issues: [issue('APP-1'), issue('OPS-1')] };
const bobIn = (...groups) => ({ users: [{ id: 'bob', groups }] });
const status = async ({ call }) => {
  const { run, notices } = await call('openLens');
  return [run.failedRowIds.length, notices.map(({ code }) => code)];
};

async function bobsQuery(config = OPEN) {
  const lens = await startGenerated(file, []);
  const { rowId } = await lens.call('addGenerator', { config }, 'bob');
  await lens.site.settle();
  return { ...lens, rowId };
}

describe('a query', () => {
  it('covers only the projects of its author, whoever looks, until someone else saves it', async () => {
    const { site, call, shape, after, rowId } = await bobsQuery();
    expect(JSON.stringify(await site.dump())).not.toContain('OPS-1');
    expect(await after({ issues: [issue('OPS-2'), issue('APP-2')] })).toBe('APP-1,APP-2');
    await call('updateGenerator', { rowId, config: OPEN });
    await site.settle();
    expect(await shape()).toBe('APP-1,APP-2,OPS-1,OPS-2');
  });

  it('follows its author’s projects when they open the lens, for one point every 15 minutes', async () => {
    const { site, shape, after } = await bobsQuery();
    let asked = 0;
    site.intercept(when({ kind: 'jira', text: /permissions\/project/ }, (_, next) => (asked++, next())));
    for (const [groups, before, then] of [
      [['g-staff', 'g-leads'], 'APP-1', 'APP-1,OPS-1'],
      [['g-staff'], 'APP-1,OPS-1', 'APP-1'],
    ]) {
      await site.clock(16 * 60);
      expect(await after(bobIn(...groups))).toBe(before);
      for (let times = 0; times < 3; times++) await shape('bob');
      expect(await after({})).toBe(then);
    }
    expect(asked).toBe(2);
  });

  it('goes on when one of its author’s projects is deleted', async () => {
    const { after, call } = await startGenerated(file, [OPEN]);
    await after({ deleteProjects: ['OPS'] });
    await after({ issues: [issue('APP-2')], silent: true });
    await call('refreshLens');
    expect([await after({}), await status({ call })]).toEqual(['APP-1,APP-2', [0, []]]);
  });

  it('in a filter leaves alone the issues outside its author’s projects', async () => {
    const { site, call, shape } = await startGenerated(file, [OPEN]);
    await call('addGenerator', { config: { type: 'filter', jql: 'status = Done' } }, 'bob');
    await site.settle();
    expect(await shape()).toBe('OPS-1');
  });

  it('that release 1.0.0 stored covers the whole site until it is saved again', async () => {
    const { site, call, after, rowId } = await bobsQuery();
    await site.sql(`UPDATE lens_rows SET detail = REPLACE(detail, '"scoped":true', '"scoped":false')`);
    await call('refreshLens');
    expect(await after({})).toBe('APP-1,OPS-1');
    await call('updateGenerator', { rowId, config: OPEN }, 'bob');
    expect(await after({})).toBe('APP-1');
  });
});

describe('a query that turns invalid', () => {
  const LEADS = 'reporter in membersOf("leads")';
  const rename = (name) => ({ groups: [{ id: 'g-leads', name }] });
  const issues = [...manyIssues(2), issue('APP-3', { reporter: 'bob' })];

  it.each([
    ['Refresh', ({ call }) => call('refreshLens')],
    ['the daily check', ({ site }) => site.clock(86_400)],
    [
      'a change of one of its issues',
      ({ site }) => site.change({ issues: [{ key: 'APP-1', summary: 'New' }] }),
    ],
  ])('keeps its rows at %s, says why, and recovers', async (_, act) => {
    for (const configs of [[jql(LEADS)], [jql('project = APP'), { type: 'filter', jql: LEADS }]]) {
      const lens = await startGenerated({ issues }, configs);
      await lens.after(rename('chiefs'));
      await act(lens);
      expect([await lens.after({}), await status(lens)]).toEqual(['APP-1,APP-2', [1, ['RUN_FAILED']]]);
      await lens.after(rename('leads'));
      expect(await lens.after({ issues: [issue('APP-4')] })).toBe('APP-1,APP-2,APP-4');
      expect(await status(lens)).toEqual([0, []]);
    }
  });

  it('is not one that names a deleted issue, if Jira’s search passes over that', async () => {
    const lens = await startGenerated({ issues }, [jql('key in (APP-1, APP-2, APP-3) AND status = Open')]);
    await lens.after({ deleteIssues: ['APP-1'] });
    expect(await lens.after({ issues: [{ key: 'APP-2', status: 'Done' }] })).toBe('APP-3');
    expect(await status(lens)).toEqual([0, []]);
  });
});

describe('links into a project that comes back', () => {
  const linked = { ...file, links: [blocks('OPS-1', 'APP-1')] };
  const edit = { issues: [{ key: 'APP-1', summary: 'Edited meanwhile' }] };
  const ops = (state, more = {}) => ({ projects: [{ key: 'OPS', state }], ...more });

  it('show again when it is restored, also in a new lens', async () => {
    const { site, after } = await startGenerated(linked, [BLOCKERS], { rows: 'APP-1' });
    await after(ops('trashed'));
    expect(await after(edit)).toBe('APP-1');
    expect(await after(ops('live'))).toBe('APP-1{OPS-1}');
    const other = await buildLens(site, 'ann', 'APP-1');
    await other.call('addGenerator', { config: BLOCKERS });
    await site.settle();
    expect(await other.shape()).toBe('APP-1{OPS-1}');
  });

  it.each([
    ['Refresh', ({ call }) => call('refreshLens')],
    ['a day', ({ site }) => site.clock(86_400)],
  ])('show again after %s if that event is lost', async (_, act) => {
    const lens = await startGenerated(linked, [BLOCKERS], { rows: 'APP-1' });
    for (const change of [{}, ops('trashed'), edit]) {
      await lens.after(change);
      await lens.site.clock(86_400);
    }
    await lens.after(ops('live', { silent: true }));
    await act(lens);
    await lens.site.settle();
    await lens.call('recheckAccess');
    expect(await lens.shape()).toBe('APP-1{OPS-1}');
  });

  it('show when a policy older than the install is lifted', async () => {
    const blocked = { ...linked, blockedProjects: ['OPS'] };
    const { site, shape, after } = await startGenerated(blocked, [BLOCKERS], { rows: 'APP-1' });
    expect(await shape()).toBe('APP-1');
    await after({ blockedProjects: [] });
    await site.clock(3_600);
    expect(await after({})).toBe('APP-1{OPS-1}');
  });
});
