import { expect, expectAccessible } from '../support/browser';
import { gate } from '../support/interceptors';
import { test } from './lens-page';

test('an empty lens is filled and arranged, and a restart keeps it all', async ({
  expectedErrors,
  openLens,
  page,
  site,
}) => {
  const lens = await openLens('');
  await expect(lens.app.getByRole('heading', { name: 'This lens is empty' })).toBeVisible();
  await lens.button('New folder').click();
  await lens.nameFolder('Now');
  await lens.expectKeyboardOn('Now');

  await lens.pasteText('app-1, https://example.atlassian.net/browse/APP-2; APP-999');
  await lens.button('Add 3 issues').click();
  await expect(lens.app.getByRole('dialog')).toContainText('APP-999');
  await lens.button('Done').click();
  await lens.expectTree('Now{APP-1 APP-2}');
  await lens.expectKeyboardOn('APP-1');

  await lens.click('APP-2');
  await lens.chooseFromMenu('APP-2', 'New folder inside');
  await lens.nameFolder('Notes');
  await lens.chooseFromMenu('Now', 'Rename folder');
  await lens.nameFolder('今<i>"🚀"</i>');
  await lens.click('APP-2');
  await lens.button('Indent').click();
  await lens.expectTree('今<i>"🚀"</i>{APP-1{APP-2{Notes}}}');

  await lens.expectSaved();
  // The restart may cut off a refresh that the last change's hint set off.
  expectedErrors.push(/status of 500/);
  site.restart();
  await page.reload();
  await lens.expectTree('今<i>"🚀"</i>{APP-1{APP-2{Notes}}}');
  await lens.button('Undo move').click();
  await lens.expectTree('今<i>"🚀"</i>{APP-1 APP-2{Notes}}');
});

test('rows are dragged before, after and into others, but not into themselves', async ({
  openLens,
  page,
}) => {
  const lens = await openLens('a{b} c d e');
  const indicator = lens.app.locator('[data-drop]');
  await lens.drag('e', 'before', 'a');
  await lens.expectTree('e a{b} c d');
  await lens.click('d', 'ControlOrMeta');
  await lens.drag('d', 'into', 'b');
  await lens.expectTree('a{b{e d}} c');
  await lens.expectSelected('e', 'd');
  await lens.drag('b', 'after', 'c');
  await lens.expectTree('a c b{e d}');

  await lens.dragOver('b', 'into', 'a');
  await expect(indicator).toHaveAttribute('data-drop', 'into');
  await lens.pointAt('e', 'into');
  await expect(indicator).toHaveCount(0);
  await lens.pointAt('c', 'before');
  await expect(indicator).toHaveAttribute('data-drop', 'before');
  await lens.press('Escape');
  await page.mouse.up();
  await lens.button('Undo move').click();
  await lens.expectTree('a{b{e d}} c');
});

test('rows are removed with or without their children', async ({ openLens, page }) => {
  const lens = await openLens('a{b{c} d} e f');
  await lens.chooseFromMenu('b', 'Remove, keep children');
  await lens.expectTree('a{c d} e f');
  await lens.row('a').getByRole('checkbox').click();
  await lens.click('e', 'Shift');
  await lens.expectSelected('a', 'c', 'd', 'e');
  await lens.row('e').getByRole('button', { name: 'Row actions' }).click();
  await expect(lens.app.getByRole('menuitem', { name: 'Move up' })).toBeDisabled();
  await expectAccessible(page);
  await lens.app.getByRole('menuitem', { name: 'Remove from lens' }).click();
  await lens.expectTree('f');
  await expect(lens.footer.getByRole('status')).toHaveText('Removed 2 rows and 2 rows inside');
  await lens.expectKeyboardOn('f');
});

test('a change shows before it is saved, and rolls back with the reason if refused', async ({
  openLens,
  site,
}) => {
  const lens = await openLens('a b c');
  await lens.click('c');
  // The page must not hear of the removal before it acts.
  const held = gate();
  await lens.page.route('**/sandbox/**', (route) => held.interceptor(undefined, () => route.continue()));
  await site.call('dev', 'removeRows', { lensId: lens.lensId, rowIds: [lens.rowIds.b!] });
  await lens.button('Indent').click();
  await lens.expectTree('a b{c}');
  await expect(lens.footer).toContainText('Saving');

  held.open();
  await expect(lens.app.getByText('Could not move “c”')).toBeVisible();
  await expect(lens.app.getByText('Someone may have removed it.')).toBeVisible();
  await lens.expectTree('a c');
});

test('changes made without a connection are saved when it is back', async ({
  openLens,
  page,
  site,
  expectedErrors,
}) => {
  const lens = await openLens('a b c');
  expectedErrors.push(/ERR_FAILED/);
  await lens.click('c');
  await page.route('**/sandbox/invoke', (route) => route.abort());
  await lens.press('Alt+Shift+ArrowUp', 'Alt+Shift+ArrowRight');
  await expect(lens.app.getByText('2 changes are not saved yet')).toBeVisible();
  await page.unrouteAll();
  await lens.expectSaved();
  await lens.expectTree('a{c} b');
  const { rows } = await site.rows('dev', lens.lensId);
  expect(rows.map(({ depth, title }) => `${depth}${title}`)).toEqual(['0a', '1c', '0b']);
});
