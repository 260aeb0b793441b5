import { describe, expect, it } from 'vitest';
import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { dice, SEED } from '../../faults/scale';
import { ALL, CHILDREN, jql, startGenerated } from '../../support/generators';
import { buildLens, issue, manyIssues, shapeOf, smallSite, startLens } from '../../support/small-site';
import { openPage } from './page';

const STAFF = { granteeType: 'group', granteeId: 'g-staff' };
const changed = (key, fields) => ({ issues: [{ id: issue(key).id, ...fields }] });

async function shared(shape, options = {}) {
  const lens = await startLens(shape, options);
  await lens.call('grantAccess', { ...STAFF, level: 'view' });
  await lens.site.clock(20);
  const inJira = async (change) => {
    lens.site.change(change);
    await lens.site.settle(10);
  };
  return { ...lens, inJira, page: await openPage(lens.site, 'bob', lens.lensId) };
}

describe('what it costs', () => {
  it.each(['hand-placed', 'generated'])('follows the change, in a %s lens of 500 rows', async (kind) => {
    const issues = manyIssues(500, (n) => (n % 100 === 0 ? { security: 'Restricted' } : {}));
    const { site, lensId, call } = await startGenerated(
      { issues },
      kind === 'generated' ? [ALL, CHILDREN] : [],
    );
    if (kind === 'hand-placed') await call('addIssues', { keys: issues.map(({ key }) => key) });
    await site.rows('bob', lensId);
    await site.clock(20);
    const before = site.meters().sqlStatements;
    const page = await openPage(site, 'bob', lensId);
    expect(site.meters().sqlStatements - before).toBeLessThanOrEqual(10);
    expect((await page.catchUp()).cost).toMatchObject({ sqlStatements: 1, kvsReads: 0, jiraCalls: 0 });

    for (const fields of [{ summary: 'New words' }, { assignee: 'cat' }]) {
      site.change(changed('APP-2', fields));
      await site.settle(10);
      const { names, made, cost, titles } = await page.catchUp();
      expect([names, titles[1], made[0].data.outline]).toEqual([['followLens'], 'New words', undefined]);
      expect(cost.sqlStatements).toBeLessThanOrEqual(4);
    }

    await site.clock(20);
    await page.catchUp();
    await call('addFolder', { name: 'Last' });
    const { names, cost, titles } = await page.catchUp();
    expect([names, titles.at(-1), cost.jiraCalls]).toEqual([['followLens'], 'Last', 0]);
    expect(cost.sqlStatements).toBeLessThanOrEqual(3);
  });

  it('is one point to prove many secured issues, and a count that falls short proves none', async () => {
    const long = { security: 'Restricted', updated: '2026-01-01T00:00:00.000Z' };
    const issues = manyIssues(40, () => long);
    const { site, lensId, call } = await shared('', { site: smallSite({ issues }) });
    await call('addIssues', { keys: issues.map(({ key }) => key) });
    await site.clock(16 * 60);
    await site.settle();
    const before = site.meters().jiraPoints;
    expect((await site.rows('ann', lensId)).rows).toHaveLength(40);
    expect(site.meters().jiraPoints - before).toBeLessThan(8);
    expect((await site.rows('bob', lensId)).rows).toEqual([]);

    const projects = [{ id: '100', securityLevels: { Restricted: ['assignee'] } }];
    site.change({ projects, ...changed('APP-7', { assignee: 'ann' }), silent: true });
    await call('recheckAccess');
    expect(shapeOf((await site.rows('ann', lensId)).rows)).toBe('APP-7');
  });
});

describe('an open page', () => {
  it('loses an issue that is secured or blocked, with its subtree, and gets it back', async () => {
    const { site, page, inJira } = await shared('APP-1{Plan{APP-2}},APP-3');
    await inJira(changed('APP-1', { security: 'Restricted' }));
    expect(await page.catchUp()).toMatchObject({ shape: 'APP-3', names: ['followLens'] });
    await inJira(changed('APP-1', { security: null }));
    expect((await page.catchUp()).shape).toBe('APP-1{Plan{APP-2}},APP-3');
    site.change({ blockedProjects: ['APP'] });
    await site.settle();
    expect(await page.catchUp()).toMatchObject({ shape: '', notices: [{ code: 'POLICY_BLOCKED' }] });
  });

  it('asks Jira again when its oldest decision is 15 minutes old, however often it has asked since', async () => {
    const { site, lensId, call } = await shared('APP-1');
    await site.clock(10 * 60);
    const page = await openPage(site, 'bob', lensId);
    site.change({ projects: [{ id: '100', browse: ['group:g-leads'] }], silent: true });
    await call('addFolder', { name: 'Plan' });
    expect((await page.catchUp()).shape).toBe('APP-1,Plan');
    await site.clock(5 * 60);
    expect(await page.catchUp()).toMatchObject({ shape: 'Plan', names: ['followLens', 'openLens'] });
  });

  it('is refused on its next call once the grant is revoked or the lens deleted', async () => {
    const { site, lensId, call, page } = await shared('APP-1');
    const owners = await openPage(site, 'ann', lensId);
    await call('revokeAccess', STAFF);
    await expect(page.catchUp()).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await call('deleteLens');
    await expect(owners.catchUp()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('is refused within minutes of leaving the group', async () => {
    const { site, page } = await shared('Plan');
    site.change({ users: [{ id: 'bob', groups: [] }] });
    await site.clock(5 * 60);
    await expect(page.catchUp()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('takes in a new name, level, view and sorting generator', async () => {
    const { call, page } = await shared('APP-1');
    await call('updateLens', { name: 'Renamed' });
    await call('grantAccess', { ...STAFF, level: 'edit' });
    expect((await page.catchUp()).lens).toMatchObject({ name: 'Renamed', level: 'edit' });
    await call('createView', { name: 'Second', config: STANDARD_VIEW });
    expect((await page.catchUp()).views).toHaveLength(2);
    await call('addGenerator', { config: { type: 'sort', field: 'duedate', direction: 'asc' } });
    expect((await page.catchUp()).fields.map(({ id }) => id)).toContain('duedate');
  });

  it('fetches many new and changed issues in pages, and keeps many hidden ones hidden', async () => {
    const roll = dice(SEED, 5_000);
    let id = 10_000;
    const issues = manyIssues(3_000, (n) => ({
      id: String((id += 1 + roll(200))),
      ...(n > 700 && { security: 'Restricted' }),
    }));
    const { site, call, page, inJira } = await shared('', { site: smallSite({ issues }) });
    await call('addIssues', { keys: issues.map(({ key }) => key) });
    const filled = await page.catchUp();
    expect([filled.names, filled.titles.length, filled.pending]).toEqual([
      ['followLens', 'loadIssues'],
      700,
      0,
    ]);
    await inJira({ issues: issues.slice(0, 650).map((one) => ({ id: one.id, summary: 'Changed' })) });
    expect((await page.catchUp()).titles.filter((title) => title === 'Changed')).toHaveLength(650);
    await site.clock(20);
    await page.catchUp();
    await call('addFolder', { name: 'Last' });
    const { titles, cost } = await page.catchUp();
    expect([titles.length, cost.jiraCalls]).toEqual([701, 0]);
  });

  it('shows what a fresh open would, after any run of changes', async () => {
    const roll = dice(SEED, 1_000);
    const issues = manyIssues(12, (n) => (n > 6 ? { parent: `APP-${n - 6}` } : {}));
    const configs = [jql('project = APP AND status = Open AND parent is EMPTY ORDER BY key'), CHILDREN];
    const { site, lensId, call, invoke } = await startGenerated({ issues }, configs);
    const page = await openPage(site, 'bob', lensId);
    const rowIds = [null];
    const [anyRow, anyKey] = [() => rowIds[roll(rowIds.length)], () => `APP-${1 + roll(12)}`];
    const acts = [
      async () =>
        rowIds.push(
          ...((await invoke('addIssues', { parentId: anyRow(), keys: [anyKey()] })).data?.rowIds ?? []),
        ),
      () => invoke('moveRows', { rowIds: [anyRow()], parentId: anyRow() }),
      () => site.change(changed(anyKey(), { security: roll(2) ? 'Restricted' : null })),
      () =>
        site.change(changed(anyKey(), { summary: `Words ${roll(99)}`, assignee: roll(2) ? 'cat' : 'ann' })),
      () => site.change(changed(`APP-${7 + roll(6)}`, { parent: `APP-${1 + roll(6)}` })),
    ];
    await call('addFolder', { name: 'Plan' });
    for (let step = 0; step < 25; step++) {
      for (let n = roll(3); n >= 0; n--) await acts[roll(acts.length)]();
      await site.settle(10);
      const [{ shape, titles }, { rows }] = [await page.catchUp(), await site.rows('bob', lensId)];
      expect([shape, titles]).toEqual([shapeOf(rows), rows.map(({ title }) => title)]);
    }
  });
});

describe('a cursor', () => {
  it('serves only its own person, lens, time and ids', async () => {
    const { site, lensId, inJira } = await shared('APP-1,APP-9');
    const other = await buildLens(site, 'ann', 'APP-1');
    const askOf = async (as) => {
      const { openedAt, following } = await site.call(as, 'openLens', { lensId, follow: {} });
      return { lensId, since: openedAt, have: [], cursor: following.cursor, shown: following.shown };
    };
    const [anns, bobs] = [await askOf('ann'), await askOf('bob')];
    await inJira(changed('APP-9', { summary: 'Secret' }));
    expect(JSON.stringify(await site.call('ann', 'followLens', anns))).toContain('Secret');
    for (const [as, ask] of [
      ['bob', anns],
      ['bob', { ...bobs, shown: anns.shown }],
      ['bob', { ...bobs, since: bobs.since + 1 }],
      ['bob', { ...bobs, cursor: 'junk' }],
      ['ann', { ...anns, lensId: other.lensId }],
    ]) {
      expect(await site.call(as, 'followLens', ask)).toEqual({ reopen: true });
    }
  });

  it('and its answers are the same, and as long, whatever happens to hidden issues', async () => {
    const file = { issues: [...manyIssues(3), issue('APP-9', { security: 'Restricted' })] };
    const lens = await startGenerated(file, [jql('project = APP AND summary ~ "secret"')], {
      rows: 'APP-1,APP-9{APP-2}',
    });
    const { site, lensId, call, row } = lens;
    await site.clock(20);
    const page = await openPage(site, 'bob', lensId);
    const told = async () => {
      await site.settle();
      const { made } = await page.catchUp();
      // When a run last ended is judged with the runs.
      const blank = (key, value) =>
        key === 'cursor' ? value.length : /^(openedAt|lastRunAt)$/.test(key) ? 0 : value;
      return JSON.stringify(
        made.map(({ data }) => data),
        blank,
      );
    };
    const quiet = await told();
    for (const act of [
      () => site.change(changed('APP-9', { summary: 'A secret' })),
      () => site.change(changed('APP-9', { assignee: 'cat' })),
      () => site.change(changed('APP-2', { summary: 'Beneath a hidden row' })),
      () => site.change({ issues: [issue('APP-10', { summary: 'New secret', security: 'Restricted' })] }),
      () => call('addIssues', { parentId: row['APP-9'], keys: ['APP-3'] }),
    ]) {
      await act();
      expect(await told()).toBe(quiet);
    }
  });
});
