import { expect, it, vi } from 'vitest';
import { connect } from '../../../sandbox/rows/connect';
import { LensSchedule } from '../../../static/client/lens-schedule';
import { fetchLensFile } from '../../../static/features/exporting/fetch-lens-file';
import { readLensFile } from '../../../static/features/importing/reading/read-lens-file';
import { sendLensFile } from '../../../static/features/importing/send-lens-file';
import { issue } from '../../support/small-site';
import { blocks, dated, january, startPlan } from './planned';

const FOUR = [dated('APP-1', 4, 6), dated('APP-2', 4, 5), dated('APP-3', 4, 7), dated('APP-4', 4, 4)];
const DIAMOND = [
  blocks('APP-1', 'APP-2'),
  blocks('APP-1', 'APP-3'),
  blocks('APP-2', 'APP-4'),
  blocks('APP-3', 'APP-4'),
];
const WEEK = [1, 2, 3, 4, 5];
const datesIn = (site) =>
  site.jira.site().issues.map(({ start, due }) => `${+start.slice(8)}-${+due.slice(8)}`);

it('works out a lens’s schedule by its calendar, and writes it to Jira', async () => {
  const { site, call, schedule, earliest } = await startPlan(FOUR, DIAMOND);
  const { finish, tasks, conflicts } = await schedule();
  expect([finish, conflicts.length]).toEqual([january(13), 4]);
  expect(tasks[1]).toEqual({
    ...{ key: 'APP-2', start: january(4), end: january(5) },
    ...{ earliestStart: january(7), earliestEnd: january(8), totalFloat: 2, critical: false },
  });
  await call('setCalendar', { weekdays: WEEK, holidays: [january(8)] });
  expect(await earliest()).toEqual(['4-6', '7-11', '7-13', '14-14']);
  expect(await schedule({ apply: true })).toMatchObject({ finish: january(14), conflicts: [] });
  expect(datesIn(site)).toEqual(['4-6', '7-11', '7-13', '14-14']);
});

it('follows parents and sprints, and moves an issue that has one date by that one', async () => {
  const issues = [
    issue('APP-1', { sprints: [1] }),
    issue('APP-2', { type: 'Epic' }),
    issue('APP-3', { parent: 'APP-2', due: january(5) }),
  ];
  const sprints = [
    { id: 1, name: 'One', state: 'active', start: '2027-01-04T09:00:00Z', end: '2027-01-08T17:00:00Z' },
  ];
  const { site, earliest } = await startPlan(issues, [blocks('APP-1', 'APP-2')], { sprints });
  expect(await earliest({ apply: true })).toEqual(['4-8', '11-11']);
  const { start, due } = site.jira.site().issues[2];
  expect([start ?? null, due]).toEqual([null, january(11)]);
});

it('makes, changes and removes a dependency as a Jira link, and refuses a cycle and bad input', async () => {
  const { site, call, invoke, earliest } = await startPlan(FOUR);
  const ends = { from: 'APP-1', to: 'APP-2' };
  await call('setDependency', { ...ends, type: 'FS', lag: 1 });
  expect((await earliest())[1]).toBe('8-11');
  await call('setDependency', { ...ends, type: 'SS', lag: 2 });
  expect((await earliest())[1]).toBe('6-7');
  await call('setDependency', { from: 'APP-2', to: 'APP-3', type: 'FS', lag: 0 });
  for (const [name, payload, words] of [
    ['setDependency', { from: 'APP-3', to: 'APP-1', type: 'FS', lag: 0 }, 'cycle'],
    ['setDependency', { from: 'APP-3', to: 'APP-3', type: 'FS', lag: 0 }, 'itself'],
    ['setDependency', { ...ends, type: 'FS', lag: 1.5 }, 'lag'],
    ['setCalendar', { weekdays: [], holidays: [] }, 'at least one working day'],
    ['setCalendar', { weekdays: WEEK, holidays: ['2027-02-30'] }, 'must be a date'],
    ['setPlanSettings', { endField: 'summary', linkTypes: ['Blocks'] }, 'no date field'],
    ['setPlanSettings', { endField: 'duedate', linkTypes: ['Haunts'] }, 'no link type'],
  ])
    expect(await invoke(name, payload)).toEqual({ code: 'INVALID', error: expect.stringContaining(words) });
  expect(site.jira.site().links).toMatchObject([blocks('APP-1', 'APP-2'), blocks('APP-2', 'APP-3')]);
  await call('removeDependency', ends);
  expect(site.jira.site().links).toMatchObject([blocks('APP-2', 'APP-3')]);
  expect([await earliest(), (await call('getPlan')).dependencies]).toEqual([
    ['4-6', '4-5', '6-11', '4-4'],
    [],
  ]);
});

it('keeps an open page’s schedule current, and takes a reschedule back in one step', async () => {
  const { site, lensId, call } = await startPlan(FOUR, DIAMOND);
  const { client } = connect(site.host, 'bob', lensId, { stays: true });
  const timeline = new LensSchedule(client);
  await client.open();
  await timeline.open();
  await timeline.move(timeline.current().schedule.reschedule().moves);
  expect(datesIn(site)).toEqual(['4-6', '7-8', '7-12', '13-13']);
  await client.undoing.step('undo');
  await vi.waitFor(() => expect(datesIn(site)).toEqual(['4-6', '4-5', '4-7', '4-4']), 20_000);

  await client.sync.catchUp();
  const isWorkedOutAgain = async (field, value) => {
    const { schedule, issues } = timeline.current();
    const saving = client.changeIssues([{ issue: issues.get('10002'), sets: [{ field, value }] }], {
      name: 'edit',
      what: 'the edit',
    });
    const now = timeline.current();
    await saving;
    expect(now.issues.get('10002').fields[field]).toEqual(value);
    return now.schedule !== schedule;
  };
  expect(await isWorkedOutAgain('summary', 'Renamed')).toBe(false);
  expect(await isWorkedOutAgain('duedate', january(6))).toBe(true);

  const seen = async (stored) => {
    await client.sync.catchUp();
    await vi.waitFor(() => expect(timeline.current().stored).toMatchObject(stored), 20_000);
  };
  await call('setDependency', { from: 'APP-1', to: 'APP-2', type: 'FF', lag: 3 });
  await seen({ dependencies: [{ type: 'FF', lag: 3 }] });
  await call('setMilestone', { milestoneId: 'milestone-1', name: 'Launch', date: january(29) });
  await seen({ milestones: [{ name: 'Launch' }] });
  site.change({ links: [blocks('APP-4', 'APP-1')] });
  await site.settle();
  await client.sync.catchUp();
  expect(timeline.current().schedule.inCycles).toHaveLength(5);
  timeline.close();
  client.close();
});

it('carries the plan into a duplicate and through a lens file', async () => {
  const { site, lensId, call } = await startPlan(FOUR, DIAMOND);
  await call('setCalendar', { weekdays: [1, 2], holidays: [january(5)] });
  await call('setPlanSettings', { endField: 'duedate', linkTypes: ['blocks'] });
  await call('setMilestone', { milestoneId: 'milestone-1', name: 'Launch', date: january(29) });
  await call('setDependency', { from: 'APP-1', to: 'APP-2', type: 'SF', lag: -2 });
  const invoke = (name, payload) => site.call('ann', name, payload);
  const file = readLensFile(Buffer.from(JSON.stringify((await fetchLensFile(invoke, lensId)).file)));
  const { partId } = await invoke('stageImport', { rows: file.rows });
  const copies = [
    await sendLensFile(invoke, file, [partId], 'request-1'),
    (await call('duplicateLens', { name: 'Copy' })).id,
  ];
  const plan = { ...(await call('getPlan')), milestones: [{ name: 'Launch', date: january(29) }] };
  expect(plan.dependencies).toHaveLength(1);
  for (const id of copies) expect(await call('getPlan', { lensId: id })).toMatchObject(plan);
});

it('imports what is sound of a damaged plan, and says what it left out', async () => {
  const { site, lensId, call } = await startPlan(FOUR, DIAMOND);
  const invoke = (name, payload) => site.call('ann', name, payload);
  const exported = (await fetchLensFile(invoke, lensId)).file;
  const read = (plan) => readLensFile(Buffer.from(JSON.stringify({ ...exported, plan })));
  for (const plan of ['text', [], { dependencies: {} }])
    expect(() => read(plan)).toThrow('The plan in this lens file is damaged');

  const imported = async (plan, requestId) => {
    const [{ partId }, losses] = [await invoke('stageImport', { rows: exported.rows }), []];
    const id = await sendLensFile(invoke, read(plan), [partId], requestId, (loss) => losses.push(loss));
    return { losses, ...(await call('getPlan', { lensId: id })) };
  };
  const milestones = [{ name: 'Launch', date: january(29) }];
  const dependency = { from: 'APP-1', to: 'APP-2', type: 'SS', lag: 1 };
  const partly = {
    settings: { endField: 'duedate', linkTypes: ['Haunts'] },
    calendar: { weekdays: WEEK, holidays: ['Easter'] },
    milestones,
    dependencies: [dependency, { ...dependency, to: 'APP-77' }],
  };
  expect(await imported(partly, 'request-1')).toMatchObject({
    milestones,
    dependencies: [{ type: 'SS' }],
    losses: [
      'Left out the date fields and link types. Jira has no link type "Haunts".',
      expect.stringMatching(/^Left out the calendar, as .* damaged\. .*must be a date/),
      'Left out the kinds and lags of 1 dependency, whose issues were not found.',
    ],
  });
  const worse = { milestones: 7, dependencies: [null, dependency] };
  expect((await imported(worse, 'request-2')).losses).toEqual([
    expect.stringContaining('Left out the milestones'),
    expect.stringContaining('Left out the kinds and lags of 2 dependencies'),
  ]);
});

it('keeps a baseline’s dates until it is deleted or a policy blocks the issue, and limits their number', async () => {
  const { site, call, invoke } = await startPlan([
    dated('APP-1', 4, 6),
    dated('OPS-1', 7, 8),
    issue('APP-2'),
  ]);
  const [first, stored] = [{ baselineId: 'baseline-0' }, async () => (await site.dump()).sql.baseline_dates];
  await call('saveBaseline', { ...first, name: 'Agreed' });
  await call('updateIssue', { issueKey: 'APP-1', fields: { duedate: january(20) } });
  expect((await call('getPlan')).baselines).toMatchObject([{ name: 'Agreed', isWhole: true }]);
  expect((await call('getBaseline', first)).dates).toEqual([
    { issueId: '10001', start: january(4), end: january(6) },
    { issueId: '200001', start: january(7), end: january(8) },
  ]);
  site.change({ blockedProjects: ['OPS'] });
  await site.settle();
  expect((await stored()).map(({ issue_id }) => String(issue_id))).toEqual(['10001']);
  await call('deleteBaseline', first);
  expect([await stored(), (await invoke('getBaseline', first)).code]).toEqual([[], 'NOT_FOUND']);

  for (let n = 1; n <= 11; n++) await call('saveBaseline', { baselineId: `baseline-${n}`, name: 'Again' });
  expect((await invoke('saveBaseline', { ...first, name: 'One more' })).code).toBe('LIMIT');
  await call('deleteLens');
  await call('purgeLens');
  expect([await stored(), (await site.dump()).sql.lens_plans]).toEqual([[], []]);
});
