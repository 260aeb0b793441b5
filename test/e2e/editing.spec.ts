import { expect, expectAccessible } from '../support/browser';
import { test } from './editing-site';

test.use({ timezoneId: 'Pacific/Honolulu', locale: 'en-US', viewport: { width: 1700, height: 800 } });

test('typed values reach Jira as they were meant, ten hours west of UTC', async ({ openEditing, page }) => {
  const columns = ['storypoints', 'timeoriginalestimate', 'duedate', 'customfield_20001', 'description'];
  const lens = await openEditing('APP-1 APP-2', columns);
  const input = lens.dialog.locator(':is(input, textarea):focus');
  const enter = async (text: string) => {
    await input.fill(text);
    await lens.press('Enter');
  };

  await test.step('summary: Escape cancels and Enter saves', async () => {
    await lens.click('APP-1');
    await lens.press('F2');
    await input.fill('Dropped');
    await lens.press('Escape');
    await lens.expectKeyboardOn('APP-1');
    await lens.press('Enter');
    await expect(input).toHaveValue('Summary of APP-1.');
    await enter('A <b>new</b> name');
    await lens.expectInJira('APP-1', { summary: 'A <b>new</b> name' });
    await expect(lens.row('APP-1')).toContainText('A <b>new</b> name');
  });
  await test.step('number', async () => {
    await lens.press('ArrowRight', 'Enter');
    await enter('2,5');
    await lens.expectInJira('APP-1', { points: 2.5 });
    await expect(lens.cell('APP-1', 'storypoints')).toBeFocused();
  });
  await test.step('estimate', async () => {
    await lens.press('ArrowRight', 'Enter');
    await enter('soon');
    await expect(lens.dialog.getByRole('alert')).toContainText('with units');
    await expectAccessible(page);
    await enter('1d 4h');
    await lens.expectInJira('APP-1', { originalEstimate: 12 * 3_600 });
  });
  await test.step('date: half of one does not clear it', async () => {
    await lens.edit('APP-1', 'duedate');
    await expect(input).toHaveValue('03/01/2027');
    await lens.press('End', 'Backspace', 'Enter');
    await expect(lens.dialog.getByRole('alert')).toContainText('Enter a date');
    await enter('2027-01-01');
    await lens.expectInJira('APP-1', { due: '2027-01-01' });
    await expect(lens.cell('APP-1', 'duedate')).toHaveText('Jan 1, 2027');
  });
  await test.step('date and time', async () => {
    await lens.edit('APP-1', 'customfield_20001');
    await enter('2027-01-01T20:30');
    await lens.expectInJira('APP-1', {
      custom: { customfield_20001: expect.stringContaining('2027-01-02T06:30') },
    });
    await lens.press('Enter');
    await expect(input).toHaveValue('01/01/2027 20:30');
    await lens.press('Escape');
  });
  await test.step('paragraph: the whole text, not the start that the cell has', async () => {
    await lens.edit('APP-1', 'description');
    await expect(input).toHaveValue(/End$/);
    await input.fill('Two\nlines');
    await lens.press('ControlOrMeta+Enter');
    await lens.expectInJira('APP-1', { description: 'Two\nlines' });
  });
});

test('picked values reach Jira', async ({ openEditing, page }) => {
  test.slow();
  const cases: [string, string[], Record<string, unknown>][] = [
    ['priority', ['Lowest'], { priority: 'Lowest' }],
    ['assignee', ['Ann'], { assignee: 'ann' }],
    ['customfield_10020', ['Sprint 3'], { sprints: [1, 3] }],
    ['customfield_20002', ['Severe'], { custom: { customfield_20002: 'Severe' } }],
    ['labels', ['fresh', 'old'], { labels: ['fresh', 'old'] }],
    ['components', ['API', 'Web'], { components: ['API', 'Web'] }],
    ['fixVersions', ['1.0', '2.0'], { fixVersions: ['1.0', '2.0'] }],
    ['customfield_20003', ['Asia', 'Europe'], { custom: { customfield_20003: ['Asia', 'Europe'] } }],
    ['customfield_20004', ['Ann', 'Developer'], { custom: { customfield_20004: ['ann', 'dev'] } }],
  ];
  const lens = await openEditing('APP-1 APP-2', ['status', ...cases.map(([field]) => field)]);
  await lens.click('APP-1');

  await test.step('status: valid transitions only, with their required fields', async () => {
    await lens.press('ArrowRight', 'Enter');
    await expect(lens.app.getByRole('option', { name: 'In Progress' })).toBeVisible();
    await expect(lens.app.getByRole('option', { name: 'Done' })).toBeHidden();
    await expectAccessible(page);
    await lens.pick('In Progress');
    await lens.expectInJira('APP-1', { status: 'In Progress' });
    await lens.edit('APP-1', 'status');
    await lens.pick('Done');
    await expect(lens.dialog.getByRole('combobox', { name: 'Resolution' })).toBeFocused();
    await lens.pick('Duplicate');
    await lens.press('Enter');
    await lens.expectInJira('APP-1', { status: 'Done', resolution: 'Duplicate' });
  });
  for (const [field, options, stored] of cases) {
    await test.step(field, async () => {
      await lens.press('ArrowRight', 'Enter');
      await expect(lens.dialog.getByRole('combobox')).toBeFocused();
      for (const option of options) await lens.pick(option);
      if (options.length > 1) await lens.press('Enter');
      await lens.expectInJira('APP-1', stored);
      await expect(lens.cell('APP-1', field)).toBeFocused();
    });
  }
  await test.step('Enter alone changes nothing, and Unassigned clears', async () => {
    await lens.edit('APP-1', 'assignee');
    await expect(lens.app.getByRole('option', { name: 'Developer' })).toBeVisible();
    await lens.press('Enter');
    await expect(lens.cell('APP-1', 'assignee')).toContainText('Ann Demo');
    await lens.edit('APP-1', 'assignee');
    await lens.app.getByRole('option', { name: 'Unassigned' }).click();
    await expect.poll(() => lens.inJira('APP-1').assignee).toBeUndefined();
  });
});

test('a change that cannot be made says why and loses nothing', async ({ openEditing, page, site }) => {
  const readOnly = { kind: 'field', id: 'priority', field: 'priority', readOnly: true };
  const lens = await openEditing('APP-1 OPS-1', ['labels', readOnly]);

  await test.step('not on the edit screen, or read-only in the view', async () => {
    await lens.cell('OPS-1', 'labels').dblclick();
    await expect(lens.dialog).toContainText('Jira does not let you edit Labels on OPS-1');
    await lens.press('Escape');
    await lens.cell('APP-1', 'priority').dblclick();
    await expect(lens.footer).toContainText('This column is read-only');
  });
  await test.step('shown at once, then refused and rolled back', async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/sandbox/invoke', async (route) => {
      if (route.request().postDataJSON().name === 'changeIssues') await held;
      await route.continue();
    });
    await lens.edit('APP-1', 'labels');
    await lens.pick('two words');
    await lens.press('Enter');
    await expect(lens.cell('APP-1', 'labels')).toContainText('two words');
    release();
    await expect(lens.dialog.getByRole('alert')).toContainText('contains spaces');
    await expect(lens.dialog.getByText('two words', { exact: true })).toBeVisible();
    await expect(lens.cell('APP-1', 'labels')).not.toContainText('two words');
    await lens.press('Escape');
  });
  await test.step('changed by someone else meanwhile', async () => {
    await lens.edit('APP-1', 'tree');
    site.change({ issues: [{ key: 'APP-1', summary: 'Theirs' }] });
    await page.keyboard.insertText('Mine');
    await lens.press('Enter');
    await expect(lens.dialog.getByRole('alert')).toContainText('“Theirs”');
    expect(lens.inJira('APP-1').summary).toBe('Theirs');
    await expect(lens.dialog).toBeFocused();
    await lens.press('Space', 'Enter', 'Tab', 'Tab', 'Tab');
    await expect(lens.button('Overwrite')).toBeFocused();
    await lens.press('Enter');
    await lens.expectInJira('APP-1', { summary: 'Mine' });
  });
});

test('a list that is filled after it opens stays on the screen', async ({ openEditing, page, site }) => {
  const people = Array.from({ length: 12 }, (_, n) => ({ id: `person-${n}`, name: `Person ${n}` }));
  site.change({
    users: people,
    projects: [{ id: '100', browse: ['user:dev', ...people.map(({ id }) => `user:${id}`)] }],
  });
  const lens = await openEditing(Array.from({ length: 12 }, (_, n) => `APP-${n + 1}`).join(' '), [
    'assignee',
  ]);
  for (const key of ['APP-5', 'APP-8', 'APP-11']) {
    await lens.edit(key, 'assignee');
    await expect(lens.app.getByRole('option', { name: 'Person 1', exact: true })).toBeAttached();
    await expect(lens.app.getByRole('listbox')).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Escape');
  }
});
