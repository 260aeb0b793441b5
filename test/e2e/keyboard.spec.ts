import { expect, expectAccessible } from '../support/browser';
import { test } from './lens-page';

test('the tree is one tab stop, and is walked, opened and selected by keyboard', async ({
  openLens,
  page,
}) => {
  const lens = await openLens('a{b{c} APP-1} e');
  await lens.expectTree('a{b{c} APP-1} e');
  await lens.button('Keyboard shortcuts').focus();
  await lens.press('Tab');
  await lens.expectKeyboardOn('a');
  await lens.press('ArrowDown', 'ArrowLeft');
  await lens.expectTree('a{b+ APP-1} e');
  await lens.press('ArrowDown', 'ArrowRight');
  await expect(lens.row('APP-1').getByRole('gridcell', { name: 'In Progress' })).toBeFocused();
  await lens.press('ArrowLeft', 'ArrowLeft');
  await lens.expectKeyboardOn('a');
  await lens.press('ArrowUp');
  await expect(lens.grid.getByRole('columnheader').first()).toBeFocused();
  await lens.press(
    'ArrowDown',
    'Shift+ArrowDown',
    'ControlOrMeta+ArrowDown',
    'ControlOrMeta+ArrowDown',
    'Space',
  );
  await lens.expectSelected('a', 'b', 'e');

  await lens.press('-');
  await lens.expectTree('a+ e');
  await lens.press('3');
  await lens.expectTree('a{b{c} APP-1} e');
  await lens.expectKeyboardOn('e');
  await lens.press('Shift+Tab');
  await expect(lens.button('Keyboard shortcuts')).toBeFocused();
  await lens.press('Tab', '?');
  await expect(lens.app.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Outdent');
  await expectAccessible(page);
  await lens.press('Escape');
  await lens.expectKeyboardOn('e');
});

test('a lens is arranged by keyboard alone, and each change is announced', async ({ openLens }) => {
  const lens = await openLens('a b c d');
  const said = lens.footer.getByRole('status');
  await lens.click('b');
  await lens.press('Shift+ArrowDown', 'Alt+Shift+ArrowDown', 'Alt+Shift+ArrowRight');
  await lens.expectTree('a d{b c}');
  await expect(said).toHaveText('Moved 2 rows in one level');
  await lens.press('Alt+Shift+ArrowUp');
  await expect(said).toHaveText('Already first at this level');

  await lens.press('ControlOrMeta+X', 'Home', 'ControlOrMeta+Shift+V');
  await lens.expectTree('a{b c} d');
  await lens.press('Escape', 'Alt+Shift+ArrowLeft');
  await lens.expectTree('a{c} b d');
  await lens.expectKeyboardOn('b');

  await lens.press('n', 'Enter');
  await expect(lens.grid.getByRole('alert')).toHaveText('Enter a name.');
  await lens.press('Escape');
  await lens.expectKeyboardOn('d');
  await lens.press('Shift+N');
  await lens.nameFolder('x');
  await lens.press('F2');
  await lens.nameFolder('y');
  await lens.expectTree('a{c} b d{y}');

  await lens.press('Home', 'Shift+Delete', 'Delete');
  await lens.expectTree('b d{y}');
  await lens.press('ControlOrMeta+Z', 'ControlOrMeta+Z', 'ControlOrMeta+Shift+Z');
  await lens.expectTree('c b d{y}');

  await lens.press('End', 'Shift+F10');
  await expect(lens.app.getByRole('menuitem', { name: 'Rename folder' })).toBeFocused();
  await lens.press('Escape');
  await lens.expectKeyboardOn('y');
});
