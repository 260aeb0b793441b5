import { expect, expectAccessible, switchTheme } from '../support/browser';
import { GRID_SITE, test } from './lens-page';

test('a lens shows its issues as a tree grid, in light and dark', async ({ openLens, page, context }) => {
  const lens = await openLens('Now{APP-1{APP-2} APP-3} Later{APP-2}');
  await lens.expectTree('Now{APP-1{APP-2} APP-3} Later{APP-2}');
  const row = lens.row('APP-3');
  await expect(row.getByRole('gridcell')).toContainText([
    'Export <b>invoices</b>',
    'In Progress',
    'High',
    'Demo Developer',
  ]);
  await expect(row.getByRole('img', { name: 'Story' })).toBeVisible();
  await expect(row).toHaveAttribute('aria-posinset', '2');
  await expect(row).toHaveAttribute('aria-setsize', '2');
  await expect(lens.grid.getByRole('img', { name: 'Repeated: in 2 places' })).toHaveCount(2);
  await expect(lens.footer).toContainText('6 rows · 3 issues · 2 folders');

  await lens.click('APP-1');
  await expectAccessible(page);
  await switchTheme(page, 'dark');
  await expectAccessible(page);

  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    row.getByRole('link', { name: 'APP-3' }).click(),
  ]);
  await expect(tab).toHaveURL(/\/browse\/APP-3/);
});

test('what is expanded is remembered, and Find looks inside collapsed rows', async ({
  openLens,
  page,
  site,
}) => {
  const lens = await openLens('Now{APP-1{APP-2} APP-3} Later{Passwords{APP-4}}');
  await lens.expandTo('Show 2 levels');
  await lens.expectTree('Now{APP-1+ APP-3} Later{Passwords+}');
  await lens.toggle('Now');
  await lens.app.getByRole('link', { name: 'Lenses' }).click();
  const { lensId } = lens;
  await expect
    .poll(async () => (await site.call('dev', 'openLens', { lensId })).expansion)
    .toEqual({ level: 2, toggled: [lens.rowIds.Now] });
  await page.goBack();
  await lens.expectTree('Now+ Later{Passwords+}');

  await lens.app.getByRole('textbox', { name: 'Find in this lens' }).fill('PASSWORD');
  await lens.expectTree('Now{APP-1{APP-2} APP-3} Later{Passwords+}');
  await expect(lens.app.getByRole('search')).toContainText('1 of 2');
  await expect(lens.grid.locator('mark')).toHaveText(['password', 'Password']);
  await lens.press('Enter');
  await lens.expectSelected('Passwords');
  await lens.press('Escape');
  await lens.expectKeyboardOn('Passwords');
  await expect(lens.grid.locator('mark')).toHaveCount(0);
});

test('a long lens says what is still loading, keeps its place on a refresh, and scrolls under a drag', async ({
  openLens,
  page,
  site,
}) => {
  const lens = await openLens('First');
  await site.call('dev', 'addIssues', { lensId: lens.lensId, keys: GRID_SITE.issues.map(({ key }) => key) });
  let letThrough!: () => void;
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route('**/sandbox/invoke', async (route) => {
    if (route.request().postDataJSON().name === 'loadIssues') await held;
    await route.continue();
  });
  await page.reload();
  await expect(lens.footer).toContainText(/Loading \d+ more issues/);
  await lens.click('First');
  await lens.press('End');
  await expect(lens.grid.getByRole('img', { name: 'Loading' }).last()).toBeVisible();
  await lens.app.getByRole('textbox', { name: 'Find in this lens' }).fill('number 650');
  await expect(lens.app.getByRole('search')).toContainText('No matches so far');
  letThrough();
  await expect(lens.app.getByRole('search')).toContainText('1 of 1');

  await lens.click('APP-645');
  const place = await lens.row('APP-645').boundingBox();
  await site.call('dev', 'addFolder', { lensId: lens.lensId, parentId: lens.rowIds.First, name: 'New' });
  await lens.button('Add Launch plan to favourites').click();
  await expect(lens.footer).toContainText('652 rows');
  await expect.poll(() => lens.row('APP-645').boundingBox()).toEqual(place);
  await lens.expectSelected('APP-645');

  await lens.row('APP-650').scrollIntoViewIfNeeded();
  await lens.dragOver('APP-650', 'before', 'APP-648');
  await page.mouse.move(400, 1);
  await expect(lens.row('First')).toBeInViewport({ ratio: 1 });
  await lens.pointAt('APP-2', 'before');
  await page.mouse.up();
  await expect(lens.grid.getByRole('link').nth(1)).toHaveText('APP-650');
});

test('a lens that cannot be loaded says why, and one that is gone says so', async ({
  openLens,
  page,
  site,
  expectedErrors,
}) => {
  const lens = await openLens('a b');
  expectedErrors.push(/ERR_FAILED/);
  await page.route('**/sandbox/invoke', (route) => route.abort());
  await page.reload();
  await expect(lens.app.getByRole('alert')).toContainText('This lens could not be opened');
  await page.unrouteAll();
  await lens.button('Try again').click();

  await lens.click('b');
  await site.call('dev', 'deleteLens', { lensId: lens.lensId });
  // A key, because a live update may take the toolbar away before a click lands.
  await lens.press('Alt+Shift+ArrowUp');
  await expect(lens.app.getByRole('heading', { name: 'Lens not found' })).toBeVisible();
  await expect(lens.grid).toHaveCount(0);
});
