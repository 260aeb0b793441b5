import { expect, expectAccessible } from '../support/browser';
import { test } from './editing-site';

test('a field is set on many issues, stopped part-way, and undone', async ({ openEditing, page, site }) => {
  const keys = Array.from({ length: 43 }, (_, at) => `APP-${at + 3}`);
  const lens = await openEditing(`OPS-1 Later{APP-3} ${keys.join(' ')}`, ['labels']);
  const labelled = (label) => site.jira.site().issues.filter(({ labels }) => labels?.join() === label).length;
  const status = lens.dialog.getByRole('status').filter({ hasText: /\d/ });
  const setLabel = async (label) => {
    await lens.press('b');
    await expect(lens.dialog.getByRole('combobox', { name: 'Field' })).toBeFocused();
    await lens.pick('Labels');
    await lens.press('Enter');
    await expect(lens.dialog.getByRole('alert')).toHaveText('Labels is required.');
    await lens.pick(label);
  };
  await lens.click('OPS-1');
  await lens.press('ControlOrMeta+A');

  await setLabel('new');
  await expect(lens.dialog.getByRole('row', { name: /^APP-3 / }).getByRole('cell')).toHaveText([
    /APP-3/,
    'old',
    'new',
  ]);
  await expectAccessible(page);
  await lens.button('Update 44 issues').click();
  await expect(status).toHaveText('Updated 43 issues. 1 failed.');
  await expect(lens.dialog.getByRole('row', { name: 'OPS-1' })).toContainText('Jira does not let you edit');
  expect(labelled('new')).toBe(43);
  site.faults({ jira: '401' });
  await lens.button('Undo').click();
  await expect(status).toHaveText('Restored 0 issues. 43 failed.');
  site.faults({ jira: 'ok' });
  await lens.button('Try the rest again').click();
  await expect(status).toHaveText('Restored 43 issues.');
  expect(labelled('old')).toBe(43);
  await lens.press('Enter');
  await lens.expectKeyboardOn('OPS-1');

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/sandbox/invoke', async (route) => {
    if (route.request().postDataJSON().name === 'changeIssues') await held;
    await route.continue();
  });
  await setLabel('some');
  await lens.button('Update 44 issues').click();
  await lens.button('Stop').click();
  release();
  await expect(status).toHaveText('Updated 19 issues. 1 failed. Stopped with 24 left untouched.');
  expect(labelled('some')).toBe(19);
});

test('an issue is created in place, and Jira parents are set to match the lens', async ({
  openEditing,
  page,
  site,
}) => {
  site.change({ issues: [{ key: 'APP-5', parent: 'APP-2' }] });
  const lens = await openEditing('APP-2{Now{APP-1{APP-4}} APP-3} APP-5', ['status']);

  await lens.click('APP-1');
  await lens.press('c');
  await expect(lens.dialog.getByRole('textbox', { name: 'Summary' })).toBeFocused();
  await page.keyboard.insertText('Made here');
  await expect(lens.dialog).toContainText(/App \(APP\).*Story/);
  await lens.dialog.getByRole('checkbox', { name: 'Make APP-2 its parent in Jira' }).check();
  await expectAccessible(page);
  await lens.button('Create').click();
  await lens.expectTree('APP-2{Now{APP-1{APP-4} APP-46} APP-3} APP-5');
  await lens.expectInJira('APP-46', { summary: 'Made here', type: 'Story', parent: 'APP-2' });
  await lens.expectKeyboardOn('APP-46');

  await lens.click('APP-1');
  for (const key of ['APP-4', 'APP-5']) await lens.click(key, 'ControlOrMeta');
  await lens.chooseFromMenu('APP-1', 'Set Jira parent to match this place');
  await expect(lens.dialog.getByRole('row')).toHaveText([/Parent will be/, /APP-2$/, /APP-1$/, /None$/]);
  await lens.button('Update 3 issues').click();
  await expect(lens.dialog).toContainText('Updated 2 issues. 1 failed.');
  await expect(lens.dialog.getByRole('row', { name: 'APP-4' })).toContainText('hierarchy');
  expect(['APP-1', 'APP-4', 'APP-5'].map((key) => lens.inJira(key).parent)).toEqual([
    'APP-2',
    undefined,
    undefined,
  ]);
  await lens.button('Undo').click();
  await expect(lens.dialog).toContainText('Restored 2 issues.');
  expect(['APP-1', 'APP-5'].map((key) => lens.inJira(key).parent)).toEqual([undefined, 'APP-2']);
});

test('an issue created under a generated row is left for the generator to show', async ({
  openEditing,
  page,
  site,
}) => {
  const lens = await openEditing('', []);
  await site.call('dev', 'addGenerator', {
    lensId: lens.lensId,
    config: { type: 'jql', jql: 'key = APP-2 OR parent = APP-2' },
  });
  await lens.chooseFromMenu('APP-2', 'Create issue inside');
  await expect(lens.dialog).toContainText(/only if the generator finds it.*Story/);
  await page.keyboard.insertText('Found later');
  await lens.button('Create').click();
  await lens.expectInJira('APP-46', { summary: 'Found later', parent: 'APP-2' });
  await expect(lens.row('APP-46').and(lens.grid.locator('[aria-level="1"]'))).toBeVisible();
});
