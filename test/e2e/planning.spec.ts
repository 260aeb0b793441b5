import { expect, expectAccessible, test } from '../support/browser';
import { when } from '../support/interceptors';
import { buildPlan, datesIn, linksIn, PLAN_SITE, PlanPage } from './planning-site';

test.use({ siteOptions: { site: PLAN_SITE } });

async function openPlan({ site, page, open }) {
  const plan = await buildPlan(site);
  const app = await open({ as: 'ann', path: `/lens/${plan.lensId}` });
  return { ...plan, lens: await new PlanPage(page, app, plan.lensId).loaded() };
}

/** As on a site where the issue's edit screen lacks Start date. */
const withoutStartDate = (issueId: string) =>
  when({ text: new RegExp(`issue/${issueId}/editmeta`) }, async (_, next) => {
    const reply = await next();
    return { ...reply, body: { fields: { duedate: reply.body.fields.duedate } } };
  });

test('a person reschedules, pushes and changes dependencies, and can undo each', async ({
  site,
  page,
  open,
}) => {
  const { lens, call } = await openPlan({ site, page, open });
  const { dialog, ghosts } = lens;
  const expectDates = (dates: string) => expect.poll(() => datesIn(site)).toBe(dates);

  await lens.fromPlanMenu('Reschedule');
  await expect(dialog).toBeFocused();
  await expect(dialog).toContainText(
    '3 issues move. The plan finishes on Jan 13, 2027, 4 working days later.',
  );
  await expect(dialog.getByRole('row', { name: 'APP-2' })).toContainText(
    '<b>help</b> pagesJan 7, 2027 to Jan 8, 20273 days',
  );
  await expect(ghosts).toHaveCount(3);
  await expectAccessible(page);
  expect(datesIn(site)).toBe('4-6 4-5 4-7 4-4');

  const restoreScreen = site.intercept(withoutStartDate('10004'));
  await lens.inDialog('Move 3 issues').click();
  await expect(dialog).toContainText('Updated 2 issues. 1 failed.');
  await expect(dialog.getByRole('row', { name: 'APP-4' })).toContainText(
    'edit Start date on this issue. It may not be on the edit screen',
  );
  await lens.click('APP-4');
  await lens.press('ControlOrMeta+ArrowRight');
  await expect(lens.app.getByRole('alert').filter({ hasText: 'Could not move APP-4' })).toContainText(
    'edit Start date',
  );
  await lens.button('Dismiss').click();
  restoreScreen();
  await lens.inDialog('Try the rest again').click();
  await expectDates('4-6 7-8 7-12 13-13');
  await lens.inDialog('Done').click();
  await lens.press('ControlOrMeta+Z');
  await expectDates('4-6 4-5 4-7 4-4');
  await lens.press('ControlOrMeta+Shift+Z');
  await expectDates('4-6 7-8 7-12 13-13');

  // The offer leaves the keyboard on the row, until its key is pressed.
  await lens.click('APP-1');
  await lens.press('ControlOrMeta+Shift+ArrowRight');
  await expect(dialog).toContainText(
    '3 issues move. The plan finishes on Jan 14, 2027, 1 working day later.',
  );
  await lens.expectKeyboardOn('APP-1');
  await lens.press('Alt+P', 'Tab', 'Tab', 'Tab', 'Enter');
  await expectDates('4-7 8-11 8-13 14-14');
  await expect(dialog).toContainText('Updated 3 issues.');
  await lens.press('Escape');
  await lens.expectKeyboardOn('APP-1');

  await lens.click('APP-2');
  await lens.press('d');
  await expect(dialog.getByRole('group', { name: 'Waits for' })).toContainText(
    'APP-1 Design the checkoutFinish to start',
  );
  await expectAccessible(page);
  await lens.inDialog('Change the predecessor APP-1').click();
  await lens.choose('Kind', 'Start to start');
  await lens.field('Lag').fill('1.5');
  await lens.inDialog('Save').click();
  await expect(dialog).toContainText('Enter a whole number');
  await lens.field('Lag').fill('-2');
  await expect(dialog).toContainText('APP-2 starts no sooner than 2 working days before APP-1 starts.');
  await expectAccessible(page);
  await lens.press('Enter');
  await expect(dialog).toContainText('Start to start, lead of 2 working days');
  await lens.inDialog('Add a successor').click();
  await lens.choose('Successor', 'APP-1');
  await lens.inDialog('Add').click();
  await expect(dialog.getByRole('alert')).toContainText('That would make a cycle');
  await lens.choose('Successor', 'APP-3');
  await lens.inDialog('Add').click();
  await expect(dialog.getByRole('listitem').filter({ hasText: 'APP-3' })).toContainText('Conflict');
  await lens.inDialog('Change the predecessor APP-1').click();
  await lens.inDialog('Remove the dependency').click();
  await expect.poll(() => linksIn(site)).toBe('1>3 2>3 2>4 3>4');
  await lens.inDialog('Done').click();
  await lens.expectKeyboardOn('APP-2');
  await lens.press('ControlOrMeta+Z', 'ControlOrMeta+Z');
  await expect.poll(() => linksIn(site)).toBe('1>2 1>3 2>4 3>4');
  expect((await call('getPlan')).dependencies).toMatchObject([{ type: 'SS', lag: -2 }]);
});

test('a person sets the calendar, milestones and a baseline, and adds float and variance', async ({
  site,
  page,
  open,
}) => {
  const { lens, call } = await openPlan({ site, page, open });
  const { dialog } = lens;

  await lens.fromPlanMenu('Baselines');
  await lens.field('Name').fill('Agreed');
  await lens.press('Enter');
  await expect(dialog.getByRole('listitem')).toContainText('Agreed');
  await lens.field('Name').fill('Spare');
  await lens.press('Enter');
  await lens.inDialog('Delete Spare').click();
  await expectAccessible(page);
  await lens.inDialog('Delete').click();
  await expect(dialog.getByRole('listitem')).toHaveCount(1);
  await lens.inDialog('Done').click();

  await expect(lens.button('Plan')).toBeFocused();
  await lens.fromPlanMenu('Milestones');
  await lens.field('Name').fill('Launch');
  await lens.field('Date').fill('1/15/2027');
  await lens.press('Enter');
  await lens.inDialog('Edit Launch').click();
  await lens.field('Date').fill('2027-01-18');
  await lens.press('Enter');
  await expect(dialog.getByRole('listitem')).toHaveText(/^LaunchJan 18, 2027/);
  await expectAccessible(page);
  await lens.inDialog('Done').click();

  await lens.fromPlanMenu('Dates and calendar');
  await dialog.getByRole('checkbox', { name: 'Saturday' }).check();
  await lens.field('Holidays').fill('Jan 8, 2027\tFounders’ Day\nEaster');
  await lens.inDialog('Save').click();
  await expect(dialog.getByRole('alert')).toContainText('Line 2, “Easter”, is not a date');
  await expectAccessible(page);
  await lens.field('Holidays').fill('Jan 8, 2027\tFounders’ Day');
  await lens.inDialog('Save').click();
  await expect(dialog).toBeHidden();
  expect(await call('getPlan')).toMatchObject({
    calendar: { weekdays: [1, 2, 3, 4, 5, 6], holidays: ['2027-01-08'] },
    milestones: [{ name: 'Launch', date: '2027-01-18' }],
  });

  await lens.button('Columns').click();
  await lens.choose('Add from the schedule', 'Total float');
  await lens.choose('Add from the schedule', 'Variance from Agreed');
  await lens.inDialog('Edit formula').first().click();
  await expect(dialog.getByRole('table', { name: 'Preview' }).getByRole('cell')).toHaveText([
    '0',
    '2',
    '0',
    '0',
  ]);
  await lens.inDialog('Cancel').click();
  await lens.button('Apply').click();
  await lens.fromPlanMenu('Reschedule');
  await lens.inDialog('Move 3 issues').click();
  await lens.inDialog('Done').click();
  expect(datesIn(site)).toBe('4-6 7-9 7-12 13-13');
  await expect(lens.row('APP-2').getByRole('gridcell')).toContainText(['APP-2', /^2$/, /^3$/]);

  await lens.fromPlanMenu('Dates and calendar');
  await lens.inDialog('Use Plans’ Target start and Target end').click();
  await lens.inDialog('Save').click();
  await expect(lens.grid.locator('[data-bar]')).toHaveCount(0);
  expect((await call('getPlan')).fields).toMatchObject({
    start: 'customfield_10701',
    end: 'customfield_10702',
  });
});

test('a person cannot reschedule without date fields, nor change the plan without edit', async ({
  site,
  page,
  open,
}) => {
  site.intercept(
    when({ text: /^GET .*\/field(\?|$)/ }, async (_, next) => {
      const reply = await next();
      return { ...reply, body: reply.body.filter(({ name }) => name !== 'Start date') };
    }),
  );
  const { lensId, call } = await buildPlan(site);
  const grant = (level: string) => call('grantAccess', { granteeType: 'user', granteeId: 'bob', level });
  await grant('edit');
  const lens = await new PlanPage(page, await open({ as: 'bob', path: `/lens/${lensId}` }), lensId).loaded();
  await lens.fromPlanMenu('Reschedule');
  await expect(lens.dialog).toContainText('This site has no Start date field');
  await expect(lens.dialog.getByRole('button', { name: /^Move/ })).toBeDisabled();
  await lens.inDialog('Cancel').click();

  await lens.fromPlanMenu('Dates and calendar');
  await expect(lens.inDialog('Save')).toBeVisible();
  await grant('view');
  await expect(lens.dialog).toContainText('You can view this lens, but not change it.');
  await expect(lens.inDialog('Save')).toBeHidden();
  await expect(lens.field('Holidays')).not.toBeEditable();
  await expectAccessible(page);
});

test('/sandbox/schedule and /sandbox/drop answer over HTTP', async ({ site, sandboxUrl }) => {
  const { lensId, rowIds } = await buildPlan(site);
  const post = async (route: string, body: object) => {
    const sent = { method: 'POST', body: JSON.stringify({ as: 'ann', lensId, ...body }) };
    const response = await fetch(`${sandboxUrl}/sandbox/${route}`, sent);
    return { status: response.status, ...(await response.json()) };
  };
  const figures = await post('schedule', {});
  expect(figures).toMatchObject({ status: 200, finish: '2027-01-13', conflicts: { length: 4 } });
  expect(figures.tasks[1]).toMatchObject({ key: 'APP-2', earliestStart: '2027-01-07', totalFloat: 2 });
  expect(await post('schedule', { as: 'bob', apply: true })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await post('schedule', { as: 'cat' })).toMatchObject({ code: 'NOT_FOUND' });
  expect(await post('schedule', { apply: 'yes' })).toMatchObject({ status: 400, code: 'INVALID' });
  expect(await post('schedule', { apply: true })).toMatchObject({ conflicts: [] });
  expect(datesIn(site)).toBe('4-6 7-8 7-12 13-13');

  const drop = { rowIds: [rowIds['APP-2']], parentId: rowIds['APP-1'] };
  const depths = async () => (await post('rows', {})).rows.map(({ depth }) => depth).join('');
  expect(await post('drop', { ...drop, thenUndo: true })).toMatchObject({
    status: 200,
    changes: expect.any(Number),
  });
  expect(await depths()).toBe('0000');
  expect(await post('drop', { ...drop, as: 'bob' })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await post('drop', { rowIds: [] })).toMatchObject({ status: 400, code: 'INVALID' });
  await post('drop', drop);
  expect(await depths()).toBe('0100');
});
