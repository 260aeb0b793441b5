import { expect } from '../support/browser';
import { test } from './editing-site';

/** Holds the requests that `matches` until the function that it gives is called. */
async function holding(page, pattern, matches = undefined) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(pattern, async (route) => {
    if (!matches || matches(route.request())) await held;
    await route.fallback();
  });
  return release;
}
const holdingCall = (page, name) =>
  holding(page, '**/sandbox/invoke', (request) => request.postDataJSON().name === name);

test('keys that come before their field is there reach it, and run no shortcut', async ({
  openEditing,
  page,
}) => {
  const lens = await openEditing('APP-1 APP-2', ['priority']);
  await lens.click('APP-1');

  await test.step('while Jira is asked for the options; the exact name wins', async () => {
    const release = await holdingCall(page, 'getEditScreen');
    await lens.press('ArrowRight', 'Enter');
    await page.keyboard.type('High');
    release();
    await expect(lens.dialog.getByRole('combobox')).toHaveValue('High');
    await expect(lens.app.getByRole('option')).toHaveText(['High', 'Highest']);
    await lens.press('Enter');
    await lens.expectInJira('APP-1', { priority: 'High' });
  });
  await test.step('while a dialog’s code is fetched, and then its fields', async () => {
    const [releaseCode, releaseFields] = [
      await holding(page, '**/*.js'),
      await holdingCall(page, 'getCreateScreen'),
    ];
    await lens.press('c');
    await page.keyboard.type('A newx');
    await lens.press('Backspace');
    releaseCode();
    await expect(lens.dialog.getByRole('textbox', { name: 'Summary' })).toHaveValue('A new');
    await lens.press('Enter');
    releaseFields();
    await lens.expectInJira('APP-46', { summary: 'A new' });
    await lens.expectTree('APP-1 APP-46 APP-2');
  });
});

test('what was typed is neither lost nor misread', async ({ openEditing, page, site }) => {
  const lens = await openEditing('APP-1 APP-2', ['labels', 'duedate', 'storypoints']);

  await test.step('a label without Enter', async () => {
    await lens.edit('APP-1', 'labels');
    await page.keyboard.insertText('urgent');
    await lens.click('APP-1');
    await lens.expectInJira('APP-1', { labels: ['urgent'] });
  });
  await test.step('a year of two digits', async () => {
    await lens.edit('APP-1', 'duedate');
    await lens.dialog.locator('input:focus').fill('0027-03-15');
    await lens.press('Enter');
    await expect(lens.dialog.getByRole('alert')).toContainText('Enter a date');
    await lens.press('Escape');
  });
  await test.step('an outage, whose refusal waits for the keyboard', async () => {
    site.faults({ jira: '503' });
    const release = await holdingCall(page, 'changeIssues');
    const asked = page.waitForResponse((answer) => answer.request().postData()?.includes('getEditScreen'));
    await lens.edit('APP-2', 'storypoints');
    await page.keyboard.insertText('12');
    await asked;
    await lens.press('Enter', '/');
    release();
    await expect(lens.app.getByText('Could not change Story points of APP-2')).toBeVisible();
    await expect(lens.app.getByRole('textbox', { name: 'Find in this lens' })).toBeFocused();
    await lens.press('Escape');
    await expect(lens.dialog.getByRole('textbox')).toHaveValue('12');
    site.faults({ jira: 'ok' });
    await lens.press('Enter');
    await lens.expectInJira('APP-2', { points: 12 });
  });
  await test.step('undo takes back the edits, last first, and only then the rows', async () => {
    await lens.press('ControlOrMeta+Z');
    await expect(lens.footer).toContainText('Undid the edit of Story points of APP-2');
    await lens.press('ControlOrMeta+Z');
    await expect(lens.footer).toContainText('Undid the edit of Labels of APP-1');
    expect([lens.inJira('APP-2').points, lens.inJira('APP-1').labels ?? []]).toEqual([undefined, []]);
    await lens.expectTree('APP-1 APP-2');
    await expect(lens.button('Undo adding')).toBeEnabled();
  });
});
