import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { packIds, unpackIds } from '../../../src/storage/id-packing';
import { hang, record, textOf, unavailable, when } from '../../support/interceptors';
import { issue, manyIssues, shapeOf, smallSite, startLens } from '../../support/small-site';

const MINUTE = 60;
const leaveStaff = { users: [{ id: 'bob', groups: [] }] };

async function shared(shape, options = {}) {
  const lens = await startLens(shape, options);
  await lens.call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  const bobSees = async () => {
    const { rows, notices } = await lens.site.rows('bob', lens.lensId);
    return [shapeOf(rows), ...notices];
  };
  return { ...lens, bobSees };
}

describe.each([true, false])(
  'when the permission check honours issue security: %s',
  (permissionCheckHonoursSecurity) => {
    it('hides other projects, secured and restricted issues and others’ requests, each with its subtree', async () => {
      const issues = [
        ...smallSite().issues,
        issue('APP-10', { restrictedTo: ['10001'] }),
        issue('HELP-3', { assignee: 'bob' }),
      ];
      const shape = 'OPS-1{APP-1},APP-9{F},APP-10,HELP-1,HELP-2,HELP-3,APP-2{OPS-2,G}';
      const lens = await shared(shape, {
        site: smallSite({ issues }),
        switches: { permissionCheckHonoursSecurity },
      });
      expect(await lens.bobSees()).toEqual(['HELP-2,HELP-3,APP-2{G}']);
      expect(await lens.shape()).toBe(shape);
    });

    it('shows an issue that the app is shut out of to a person who may see it', async () => {
      const lens = await shared('APP-9{F}', {
        switches: { permissionCheckHonoursSecurity, appSeesSecuredIssues: false },
      });
      await lens.site.clock(2 * 86_400);
      expect([await lens.shape(), await lens.bobSees()]).toEqual(['APP-9{F}', ['']]);
    });
  },
);

describe('a decision', () => {
  it('costs one call per 1,000 issues and a read-back of the secured ones, then nothing while it is fresh', async () => {
    const issues = manyIssues(2_500, (n) => (n % 100 === 0 ? { security: 'Restricted' } : {}));
    const { site, lensId, call } = await shared('', { site: smallSite({ issues }) });
    await call('addIssues', { keys: issues.map(({ key }) => key) });
    const calls = [];
    site.intercept(when({ kind: 'jira' }, record(calls)));
    expect((await site.rows('bob', lensId)).rows).toHaveLength(2_475);
    expect(calls.map((one) => textOf(one).split('/').at(-1))).toEqual([
      'check',
      'check',
      'check',
      'bulkfetch',
    ]);
    await site.clock(14 * MINUTE);
    calls.length = 0;
    expect((await site.rows('bob', lensId)).rows).toHaveLength(2_475);
    expect(calls).toEqual([]);
  });

  it('lasts 15 minutes from its own time, however many are added later', async () => {
    const { site, call, bobSees } = await shared('APP-1');
    await bobSees();
    await site.clock(10 * MINUTE);
    await call('addIssues', { keys: ['APP-2'] });
    await bobSees();
    site.change(leaveStaff);
    expect(await bobSees()).toEqual(['APP-1,APP-2']);
    await site.clock(5 * MINUTE);
    expect(await bobSees()).toEqual(['APP-2']);
  });

  it('is made again on "re-check my access"', async () => {
    const { site, bobSees } = await shared('OPS-1');
    expect(await bobSees()).toEqual(['']);
    site.change({ users: [{ id: 'bob', groups: ['g-leads'] }] });
    expect(await bobSees()).toEqual(['']);
    await site.call('bob', 'recheckAccess');
    expect(await bobSees()).toEqual(['OPS-1']);
  });

  it.each([
    ['security level', 'APP-1', { security: 'Restricted' }],
    ['project', 'APP-1', { key: 'OPS-9' }],
    ['reporter', 'HELP-2', { reporter: 'ann' }],
    ['assignee', 'HELP-1', { assignee: null }],
  ])('is void once Lens learns of a new %s, even for a page that is loading', async (_, key, change) => {
    const issues = [
      issue('APP-1'),
      issue('HELP-1', { assignee: 'bob' }),
      issue('HELP-2', { reporter: 'bob' }),
    ];
    const { site, call, bobSees } = await shared(key, { site: smallSite({ issues }) });
    expect(await bobSees()).toEqual([key]);
    const { openedAt, outline } = await call('openLens', {}, 'bob');
    site.change({ issues: [{ id: issue(key).id, ...change }], silent: true });
    await call('addIssues', { keys: [key] });
    const blocks = [{ issueIds: [issue(key).id], ticket: outline[0].ticket }];
    expect(await call('loadIssues', { openedAt, blocks }, 'bob')).toEqual({ issues: [], refs: {} });
    expect(await bobSees()).toEqual(['']);
  });

  it('does not cover what the app, fetching for a column, finds newly secured', async () => {
    const { site, call, bobSees } = await shared('APP-1');
    await bobSees();
    site.change({ issues: [{ key: 'APP-1', security: 'Restricted', summary: 'Secret' }], silent: true });
    expect((await call('openLens', { fields: ['parent'] }, 'bob')).page.issues).toEqual([]);
  });

  it('packs so that 100,000 in one project fit one KVS value, even on a site of 100 million issues', () => {
    const gaps = fc.sample(fc.noBias(fc.integer({ min: 1, max: 2_000 })), { seed: 1, numRuns: 100_000 });
    let id = 2 ** 33;
    const ids = gaps.map((gap) => String((id += gap)));
    expect(packIds(ids).length).toBeLessThan(235_000);
    expect(unpackIds(packIds(ids.toReversed())).join()).toBe(ids.join());
  });
});

describe('when Jira does not answer', () => {
  it('a passing fault is retried unseen', async () => {
    const { site, bobSees } = await shared('APP-1');
    site.intercept(when({ kind: 'jira', times: 2 }, unavailable));
    expect(await bobSees()).toEqual(['APP-1']);
  });

  it.each([
    ['an error', unavailable],
    ['a hang', hang],
  ])('after %s a decision holds to 30 minutes, then the row is hidden with a notice', async (_, fault) => {
    const { site, row, invoke, bobSees } = await shared('F,APP-1{G},OPS-1');
    await bobSees();
    const stop = site.intercept(when({ kind: 'jira', text: /permissions/ }, fault));
    await site.clock(20 * MINUTE);
    expect(await bobSees()).toEqual(['F,APP-1{G}', 'ACCESS_STALE']);
    await site.clock(10 * MINUTE);
    expect(await bobSees()).toEqual(['F', 'ACCESS_UNVERIFIED']);
    expect(await invoke('removeRows', { rowIds: [row.G] }, 'bob')).toMatchObject({
      code: 'JIRA_UNAVAILABLE',
    });
    expect(await invoke('duplicateLens', { name: 'Part' }, 'bob')).toMatchObject({
      code: 'JIRA_UNAVAILABLE',
    });
    stop();
    expect(await bobSees()).toEqual(['F,APP-1{G}']);
  });

  it('an admin’s choice of availability shows unverified rows, but no denied or secured one, and is not cached', async () => {
    const { site, call, bobSees } = await shared('APP-1,OPS-1');
    await site.call('admin', 'setOutageSetting', { showUnverifiedInOutage: true });
    await bobSees();
    await call('addIssues', { keys: ['APP-9', 'OPS-2'] });
    await site.clock(45 * MINUTE);
    site.faults({ jira: '503' });
    expect(await bobSees()).toEqual(['APP-1,OPS-2', 'ACCESS_ASSUMED', 'ACCESS_UNVERIFIED']);
    site.faults({ jira: 'ok' });
    expect(await bobSees()).toEqual(['APP-1']);
  });

  it.each([
    ['401', () => ({ status: 401 })],
    ['403', () => ({ status: 403 })],
    ['429', () => ({ status: 429 })],
    ['consent error', () => ({ status: 401, headers: { 'forge-proxy-error': 'NEEDS_AUTHENTICATION_ERR' } })],
  ])(
    'a %s is no outage: nothing old or unverified is shown, and the person gets a sentence',
    async (_, refuse) => {
      const { site, invoke, bobSees } = await shared('F,APP-1');
      await site.call('admin', 'setOutageSetting', { showUnverifiedInOutage: true });
      await bobSees();
      await site.clock(16 * MINUTE);
      site.intercept(when({ kind: 'jira' }, refuse));
      expect(await bobSees()).toEqual(['F', 'ACCESS_UNVERIFIED']);
      expect(await invoke('addIssues', { keys: ['APP-2'] }, 'bob')).toEqual({
        code: expect.not.stringMatching('INTERNAL'),
        error: expect.stringMatching(/Try again|admin/),
      });
    },
  );
});
