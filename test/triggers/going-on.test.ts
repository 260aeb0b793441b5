import { expect, it } from 'vitest';
import { unavailable } from '../support/interceptors';
import { buildLens, issue, smallSite, startLens } from '../support/small-site';

const DAY = 86_400;

/** Fails the statements that match and name `value`. */
const failing = (site, text: RegExp, value: string) =>
  site.intercept((call, next) =>
    call.kind === 'sql' && text.test(call.body.query) && call.body.params.map(String).includes(value)
      ? unavailable(call, next)
      : next(),
  );

const stored = async (site) => JSON.stringify((await site.dump()).sql);

it('empties the rest of the trash although one lens cannot be deleted', async () => {
  const { site } = await startLens();
  const lenses = [];
  for (const name of 'ABCDE') lenses.push(await buildLens(site, 'bob', name));
  for (const { call } of lenses) await call('deleteLens');
  const [stuck] = lenses.map(({ lensId }) => lensId).sort();
  const mend = failing(site, /DELETE FROM lens_rows/, stuck);
  await site.clock(31 * DAY);
  const left = () => site.sql("SELECT id FROM lenses WHERE owner_id = 'bob'");
  expect(await left()).toEqual([{ id: stuck }]);
  mend();
  await site.clock(3_600);
  expect(await left()).toEqual([]);
});

it('erases the other closed accounts although one fails, and that one later', async () => {
  const { site, call } = await startLens();
  for (const granteeId of ['bob', 'cat'])
    await call('grantAccess', { granteeType: 'user', granteeId, level: 'view' });
  site.change({ users: ['bob', 'cat'].map((id) => ({ id, closed: true })) });
  const mend = failing(site, /DELETE FROM lens_permissions/, 'bob');
  await site.clock(8 * DAY);
  expect(await site.sql('SELECT grantee_id FROM lens_permissions')).toEqual([{ grantee_id: 'bob' }]);
  mend();
  await site.clock(3_600);
  expect(await site.sql('SELECT grantee_id FROM lens_permissions')).toEqual([]);
});

it('purges the other blocked projects although one fails', async () => {
  const { site } = await startLens('APP-1,OPS-1,HELP-1');
  failing(site, /project_id = \?/, '100');
  site.holdEvents();
  site.change({ blockedProjects: ['APP', 'OPS', 'HELP'] });
  await site.clock(3_600);
  const blocked = await site.sql("SELECT id FROM issues WHERE state = 'blocked' ORDER BY id");
  expect(blocked).toEqual([{ id: issue('OPS-1').id }, { id: issue('HELP-1').id }]);
  expect(await stored(site)).not.toContain('Summary of');
});

it('shows the other lenses in the issue panel although one cannot be read', async () => {
  const { site, lensId } = await startLens('APP-1');
  failing(site, /FROM lens_rows/, (await buildLens(site, 'ann', 'APP-1', 'Broken')).lensId);
  const panel = await site.call('ann', 'findInLenses', { issueId: issue('APP-1').id });
  expect(panel).toMatchObject({ lenses: [{ id: lensId }], more: true });
});

it.each([
  ['its move was announced', false, false],
  ['its move was not announced either', true, false],
  ['the block is the older', true, true],
])(
  "erases a dormant lens's issue that moved into a project blocked without an event: %s",
  async (_, silent, older) => {
    const issues = [issue('APP-1', { summary: 'Moved away', assignee: 'cat' }), issue('APP-2')];
    const { site, shape } = await startLens('APP-1{A},APP-2', { site: smallSite({ issues }) });
    const block = async () => {
      site.holdEvents();
      site.change({ blockedProjects: ['OPS'] });
      await site.clock(DAY + 60);
      await site.settle();
    };
    await site.clock(10 * DAY);
    await site.settle();
    if (older) await block();
    if (silent) site.holdEvents();
    site.change({ issues: [{ id: issue('APP-1').id, key: 'OPS-7' }] });
    await site.settle();
    expect(await stored(site)).toContain('Moved away');

    await block();
    expect((await stored(site)).match(/Moved away|APP-1|OPS-7|Cat Demo|Summary of APP-2/g)).toEqual([
      'Summary of APP-2',
    ]);
    site.change({ blockedProjects: [] });
    await site.clock(DAY + 60);
    await shape();
    await site.settle();
    expect(await shape()).toBe('OPS-7{A},APP-2');
  },
);
