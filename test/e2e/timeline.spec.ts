import { readFile } from 'node:fs/promises';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { expect, expectAccessible, switchTheme } from '../support/browser';
import { gate } from '../support/interceptors';
import { LensPage } from './lens-page';
import { january, PLAN, test, timelineOf } from './timeline-page';

test('a timeline shows the plan, is kept with the view, and is only to look at for a viewer', async ({
  openLens,
  site,
  page,
  open,
  expectDates,
}) => {
  const lens = await openLens(PLAN);
  const { app, lensId } = lens;
  const timeline = timelineOf(lens);
  const { lane, arrows, expectSaid } = timeline;
  await site.call('dev', 'setMilestone', {
    lensId,
    milestoneId: crypto.randomUUID(),
    name: 'Review',
    date: january(8),
  });
  const baselineId = crypto.randomUUID();
  await site.call('dev', 'saveBaseline', { lensId, baselineId, name: 'First' });
  await timeline.show();

  await expectSaid('Work', 'Jan 4, 2038 to Jan 14, 2038, from the work beneath. 0% done');
  await expectSaid('APP-1', /The work beneath runs from Jan 4, 2038 to Jan 12, 2038$/);
  await expectSaid(
    'APP-3',
    'Jan 7, 2038 to Jan 12, 2038. After APP-2 (finish to start). Before APP-4 (finish to start, in conflict)',
  );
  await expectSaid('APP-5', 'Jan 11, 2038 to Jan 15, 2038, from its sprint');
  await expectSaid('APP-6', 'No dates');
  const heading = app.getByRole('columnheader', { name: 'Timeline' });
  for (const text of ['Jan 2038', 'Sprint 1', 'Review', '2.0'])
    await expect(heading.getByText(text, { exact: true })).toBeVisible();
  const [bar, day] = await Promise.all(
    [lane('APP-2').locator('[data-grip=whole]'), heading.getByText('5', { exact: true })].map((one) =>
      one.boundingBox(),
    ),
  );
  expect(Math.abs(bar.x + bar.width / 2 - day.x - day.width / 2)).toBeLessThan(2);

  await expect(arrows()).toHaveCount(4);
  await lens.toggle('APP-1');
  await expect(arrows()).toHaveCount(3);
  await expect(arrows('conflict')).toHaveAttribute('data-folded');
  await expect(lens.footer).toContainText('1 conflict, 2 links in cycles');
  await lens.button('Next conflict or cycle').click();
  await expect(lens.footer).toContainText('1 of 3: APP-3 comes before APP-4 (finish to start, in conflict)');
  await lens.expectSelected('APP-4');
  await expect(app.locator('[data-driving]')).toHaveText(['Design', 'Build', 'Ship']);
  await lens.button('Previous conflict or cycle').click();
  await expect(lens.footer).toContainText('3 of 3: APP-7 comes before APP-8 (finish to start, in a cycle)');

  await lens.button('Critical path').click();
  await expect(app.locator('[data-critical]')).toHaveCount(4);
  await timeline.choose('Plan', 'Baseline: First');
  await expect(lane('APP-2').locator('[data-baseline]')).toBeVisible();
  await expectAccessible(page);
  await timeline.choose('Plan', 'Only the critical path');
  await lens.expectTree('Work{APP-1{APP-2 APP-3} APP-4} APP-5');

  await lens.button('Today').click();
  await expect(heading.locator('[data-today]')).toBeInViewport();
  await lane('APP-4').locator('[data-pointer=after]').click();
  await expect(lane('APP-4').locator('[data-outline]')).toBeInViewport();
  await app.getByRole('separator', { name: 'Width of the timeline' }).press('ArrowLeft');
  await lens.button('Save for everyone').click();
  await expect(lens.button('Reset')).toBeHidden();
  expect((await site.call('dev', 'openLens', { lensId })).view.saved.timeline).toEqual({
    shown: true,
    zoom: 'fit',
    critical: 'only',
    share: 60,
    baselineId,
  });

  await site.call('dev', 'grantAccess', { lensId, granteeType: 'user', granteeId: 'ann', level: 'view' });
  await open({ as: 'ann', path: `/lens/${lensId}` });
  await lens.expectTree('Work{APP-1{APP-2 APP-3} APP-4} APP-5');
  const from = await timeline.centreOf('APP-4', '[data-outline]');
  await expect(app.locator('[data-grip]')).toHaveCount(0);
  await timeline.hold(from, { ...from, x: from.x - 64 });
  await page.mouse.up();
  await lens.press('ControlOrMeta+ArrowRight', 'Z');
  await lens.button('Plan').click();
  await expect(app.getByRole('menuitem')).toHaveText([
    'Milestones…',
    'Baselines…',
    'Dates and calendar…',
    'Export as a picture…',
  ]);
  await app.getByRole('menuitem', { name: 'Milestones…' }).click();
  const dialog = app.getByRole('dialog');
  await expect(dialog).toContainText('Review');
  await expect(dialog.getByRole('textbox')).toHaveCount(0);
  await lens.press('Escape');
  await expect(dialog).toBeHidden();
  await lens.click('APP-4');
  await lens.press('D');
  await expect(dialog).toContainText('APP-3');
  await lens.press('Escape');
  await expect(dialog).toBeHidden();
  await expectSaid('APP-4', /^Jan 12, 2038 to Jan 14, 2038/);
  await expectDates({ 'APP-4': '12-14' });
  await switchTheme(page, 'dark');
  await expectAccessible(page);
});

test('bars and dependencies are changed by mouse and by keyboard, in Jira, with undo', async ({
  openLens,
  site,
  page,
  expectDates,
}) => {
  const lens = await openLens('Work{APP-1{APP-2 APP-3}} APP-5 APP-6 APP-7 APP-9');
  const timeline = timelineOf(lens);
  const { drag, centreOf, hold, expectSaid } = timeline;
  await timeline.show();

  // Two working days from a Friday end on the Monday.
  await drag('APP-7', 'whole', 3, () => expectSaid('APP-7', 'Jan 8, 2038 to Jan 11, 2038'));
  await expectDates({ 'APP-7': '8-11' });
  await drag('APP-7', 'end', 2);
  await drag('APP-7', 'start', -1);
  await expectDates({ 'APP-7': '7-13' });
  await drag('APP-7', 'whole', 1, () => lens.press('Escape'));
  await lens.press('ControlOrMeta+Z');
  await expectDates({ 'APP-7': '8-13' });

  await drag('APP-1', 'whole', 1);
  await expectDates({ 'APP-1': '5-12', 'APP-2': '5-7', 'APP-3': '8-13' });
  await lens.press('ControlOrMeta+Z');
  await expectDates({ 'APP-1': '4-11', 'APP-2': '4-6', 'APP-3': '7-12' });
  await page.keyboard.down('Alt');
  await drag('APP-1', 'whole', 1);
  await page.keyboard.up('Alt');
  await expectDates({ 'APP-1': '5-12', 'APP-2': '4-6' });

  const { x } = await centreOf('APP-2', '[data-outline]');
  const { y } = await centreOf('APP-6', 'svg');
  await hold({ x, y }, { x: x + 4 * 32, y });
  await page.mouse.up();
  await expectDates({ 'APP-6': '5-8' });
  await lens.click('APP-6');
  await lens.click('APP-7', 'ControlOrMeta');
  await drag('APP-6', 'whole', -1);
  await expectDates({ 'APP-6': '4-7', 'APP-7': '7-12' });
  await lens.expectSelected('APP-6', 'APP-7');

  const finish = await centreOf('APP-7', '[data-grip=end]');
  await hold(await centreOf('APP-6', '[data-grip=F]'), finish);
  await expect(lens.app.getByText('APP-6 to APP-7: finish to finish')).toBeVisible();
  await page.mouse.up();
  await expectSaid('APP-7', /After APP-6 \(finish to finish\)$/);
  await expect
    .poll(() => site.jira.site().links)
    .toContainEqual({ type: 'Blocks', from: 'APP-6', to: 'APP-7' });

  await drag('APP-2', 'end', 1);
  await expect(timeline.lane('APP-3').locator('[data-ghost]')).toBeVisible();
  await expectSaid('APP-3', /Would move to Jan 8, 2038 to Jan 13, 2038$/);
  await lens.press('ControlOrMeta+Z');
  await expectDates({ 'APP-2': '4-6', 'APP-3': '7-12' });
  const arrow = await timeline.arrows().filter({ hasText: 'APP-6 comes before APP-7' }).boundingBox();
  await page.mouse.click(arrow.x + arrow.width - 1, arrow.y + arrow.height / 2);
  await expect(lens.app.getByRole('dialog')).toContainText(/APP-6.*APP-7/);
  await lens.press('Escape');
  await expect(lens.app.getByRole('dialog')).toBeHidden();

  await lens.click('APP-9');
  await lens.press(
    'ControlOrMeta+ArrowRight',
    'ControlOrMeta+Shift+ArrowRight',
    'ControlOrMeta+Shift+ArrowRight',
    'Alt+ArrowRight',
  );
  await expect(lens.footer).toContainText('Jan 6, 2038 to Jan 7, 2038');
  await expectDates({ 'APP-9': '6-7' });
  await lens.press('ControlOrMeta+ArrowRight', 'ControlOrMeta+Z');
  await expect(lens.footer).toContainText('Undid');
  await expectSaid('APP-9', 'Jan 6, 2038 to Jan 7, 2038');
  await lens.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await expect(timeline.lane('APP-9')).toBeFocused();
  await expectDates({ 'APP-9': '6-7' });
});

test('a long timeline says when it cannot load, scrolls with its arrows, and exports pictures', async ({
  openLens,
  site,
  page,
  open,
  expectedErrors,
}) => {
  const { lensId, app } = await openLens('APP-5');
  await site.call('dev', 'addIssues', {
    lensId,
    keys: Array.from({ length: 220 }, (_, at) => `APP-${9 + at}`),
  });
  const columns = STANDARD_VIEW.columns.map((column) => ({ ...column, wrapped: true, pinned: true }));
  const config = {
    ...STANDARD_VIEW,
    columns: columns.slice(0, 2),
    density: 'compact',
    timeline: { shown: true, zoom: 'fit' },
  };
  const { id: viewId } = await site.call('dev', 'createView', { lensId, name: 'Tall', config });
  await site.call('dev', 'setDefaultView', { lensId, viewId });
  expectedErrors.push(/ERR_FAILED/);
  let answer = (route) => route.abort();
  await page.route('**/sandbox/invoke', (route) =>
    route.request().postData()?.includes('getPlan') ? answer(route) : route.continue(),
  );
  await open({ as: 'dev', path: `/lens/${lensId}` });
  const lens = new LensPage(page, app, lensId);
  const timeline = timelineOf(lens);
  await expect(app.getByRole('alert')).toContainText('The timeline could not be loaded');
  // The page may try again by itself, and must not succeed before the button is pressed.
  const held = gate();
  answer = (route) => held.interceptor(undefined, () => route.continue());
  await lens.button('Try again').click();
  await held.reached;
  held.open();
  await timeline.expectSaid('APP-9', 'Jan 4, 2038');

  await expect(timeline.arrows()).toHaveCount(0);
  await app.locator('.ag-grid-viewport').evaluate((viewport) => viewport.scrollTo(0, 140 * 66));
  const [start, head] = [
    timeline.lane('APP-152').locator('[data-outline]'),
    timeline.arrows().locator('path').nth(1),
  ];
  const [bar, tip] = [await start.boundingBox(), await head.boundingBox()];
  expect(
    Math.abs(tip.x + tip.width - bar.x) + Math.abs(tip.y + tip.height / 2 - bar.y - bar.height / 2),
  ).toBeLessThan(4);

  const exported = async (format: string) => {
    await timeline.choose('Plan', 'Export as a picture…');
    const dialog = app.getByRole('dialog');
    await expect(dialog).toContainText('A picture holds 200 rows');
    await dialog.getByRole('combobox', { name: 'Format' }).press('ArrowDown');
    await app.getByRole('option', { name: format }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      dialog.getByRole('button', { name: 'Export' }).click(),
    ]);
    await app.getByRole('button', { name: 'Dismiss' }).click();
    return readFile(await download.path());
  };
  const texts = await page.evaluate(
    (svg) =>
      Array.from(
        new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text, script, parsererror'),
        (one) => `${one.localName} ${one.textContent}`,
      ),
    String(await exported('SVG')),
  );
  expect(texts).toEqual(expect.arrayContaining(['text Launch plan', 'text <script>&" ', 'text APP-207']));
  expect(texts.filter((text) => !text.startsWith('text') || text.includes('APP-208'))).toEqual([]);
  expect(texts.at(-1)).toContain('21 more rows not shown');
  const png = await exported('PNG');
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual(['PNG', 2_560]);
});
