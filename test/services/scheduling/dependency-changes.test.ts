import { expect, it, vi } from 'vitest';
import { LensError } from '../../../src/contract/errors';
import { BLOCKERS, startGenerated } from '../../support/generators';
import { killAfter, loseConnection, when } from '../../support/interceptors';
import { blocks, dated, openTimeline, startPlan } from './planned';

const ISSUES = [dated('APP-1', 4, 6), dated('APP-2', 4, 5)];
const [IDS, KEYS] = [
  { from: '10001', to: '10002' },
  { from: 'APP-1', to: 'APP-2' },
];
const [FS, SS, FF] = [
  { type: 'FS', lag: 0 },
  { type: 'SS', lag: 2 },
  { type: 'FF', lag: -1 },
];

const linksIn = (site) => (site.jira.site().links ?? []).map(({ type }) => type).sort();

/** `state` gives Jira's links, and what the page shows once it has nothing left to hope for. */
async function pageOf({ site, lensId }, around?) {
  const page = await openTimeline(site, 'bob', lensId, around);
  const shown = () => page.schedule.current().plan.dependencies.map(({ type, lag }) => ({ type, lag }));
  const state = async () => {
    await vi.waitFor(() => expect(page.schedule.edits.pending.get()).toEqual([]), 20_000);
    return [linksIn(site), shown()];
  };
  const after = (direction) => page.client.undoing.step(direction).then(state);
  return { ...page, shown, state, after };
}

it('shows each change to a dependency at once, and takes each back and forth', async () => {
  const lens = await startPlan(ISSUES);
  const { schedule, shown, state, after, errors, close } = await pageOf(lens);
  const sent = [];
  for (const kind of [SS, FF, null]) {
    sent.push(schedule.setDependency(IDS, kind));
    expect(shown()).toEqual(kind ? [kind] : []);
  }
  await Promise.all(sent);
  expect(await state()).toEqual([[], []]);
  const states = [
    [[], []],
    [['Blocks'], [SS]],
    [['Blocks'], [FF]],
    [[], []],
  ];
  for (const at of [2, 1, 0]) expect(await after('undo')).toEqual(states[at]);
  for (const at of [1, 2, 3]) expect(await after('redo')).toEqual(states[at]);
  expect(errors).toEqual([]);
  close();
});

it('undoes only its own part: no link of someone else’s goes, and no later change is overwritten', async () => {
  const lens = await startPlan(ISSUES);
  const { site, call } = lens;
  await call('setPlanSettings', { endField: 'duedate', linkTypes: ['Blocks', 'Relates'] });
  const { schedule, after, state, errors, close } = await pageOf(lens);
  const relates = { type: 'Relates', ...KEYS };

  await schedule.setDependency(IDS, SS);
  site.change({ links: [relates] });
  await site.settle();
  expect(await after('undo')).toEqual([['Relates'], [FS]]);

  // The link is there already, so this step makes none.
  await schedule.setDependency(IDS, SS);
  expect(await after('undo')).toEqual([['Relates'], [FS]]);

  await schedule.setDependency(IDS, null);
  expect(await after('undo')).toEqual([['Relates'], [FS]]);

  await schedule.setDependency(IDS, SS);
  await state();
  await call('setDependency', { ...KEYS, ...FF });
  expect(await after('undo')).toEqual([['Relates'], [FF]]);
  expect(errors).toMatchObject([{ code: 'CONFLICT' }]);
  close();
});

it('undoes the removal of a link through which a generator had brought the issue', async () => {
  const lens = await startGenerated({ issues: ISSUES, links: [blocks('APP-1', 'APP-2')] }, [BLOCKERS], {
    rows: 'APP-2',
  });
  const { site, call, shape } = lens;
  await call('setDependency', { ...KEYS, ...SS });
  const { client, schedule, state, close } = await pageOf(lens);
  const settled = () =>
    site
      .settle()
      .then(client.sync.catchUp)
      .then(() => shape());
  await schedule.setDependency(IDS, null);
  expect(await settled()).toBe('APP-2');
  await client.undoing.step('undo');
  await state();
  expect(await settled()).toBe('APP-2{APP-1}');
  await schedule.stored.settled;
  expect(await state()).toEqual([['Blocks'], [SS]]);
  close();
});

it('shows what Jira holds after a change that was refused, or whose answer was lost', async () => {
  const lens = await startPlan(ISSUES);
  let fate;
  const lost = () => Promise.reject(new LensError('DISCONNECTED', 'No answer.'));
  const { client, schedule, state, close } = await pageOf(lens, (name, send) =>
    !name.endsWith('Dependency') ? send() : fate === 'made' ? send().then(lost) : lost(),
  );
  for (const [kind, outcome, expected] of [
    [SS, 'not made', [[], []]],
    [SS, 'made', [['Blocks'], [SS]]],
    [null, 'not made', [['Blocks'], [SS]]],
    [null, 'made', [[], []]],
  ]) {
    fate = outcome;
    await expect(schedule.setDependency(IDS, kind)).rejects.toMatchObject({ code: 'DISCONNECTED' });
    expect(await state()).toEqual(expected);
    expect(client.undoing.stacks.get().undo).toEqual([]);
  }
  close();
});

it.each([
  ['Jira’s answer is lost', (call, next) => next().then(() => loseConnection(call, next))],
  ['the function is killed once Jira has written', killAfter],
])('finishes the job when a change is sent again after %s', async (_, fault) => {
  const { site, call, invoke, earliest } = await startPlan(ISSUES);
  await earliest();
  site.holdEvents();
  const twice = async (name, payload) => {
    site.intercept(when({ kind: 'jira', text: /^(POST|DELETE) .*issueLink(\/|$)/, nth: 1 }, fault));
    const first = await invoke(name, payload).catch(() => ({}));
    expect(first.code).not.toBe('FORBIDDEN');
    await call(name, payload);
    return [linksIn(site), (await earliest())[1], (await call('getPlan')).dependencies];
  };
  expect(await twice('setDependency', { ...KEYS, ...SS })).toEqual([['Blocks'], '6-7', [{ ...IDS, ...SS }]]);
  expect(await twice('removeDependency', KEYS)).toEqual([[], '4-5', []]);
});
