import { expect, expectAccessible } from '../support/browser';
import { test } from './editing-site';

const lines = (lens, name) => lens.dialog.getByRole('group', { name }).locator('tbody tr');

async function confirm(lens, count) {
  await expect(lens.button(`Update ${count}`)).toBeFocused();
  await lens.press('Enter');
  await expect(lens.dialog.getByText(`Updated ${count}.`)).toBeVisible();
  await lens.press('Enter');
  await expect(lens.dialog).toBeHidden();
  await expect(lens.grid.locator('[role=gridcell]:focus')).toBeVisible();
}

test('a block from a spreadsheet is matched, previewed, written and undone in one step', async ({
  openEditing,
  page,
}) => {
  const columns = [
    'assignee',
    'storypoints',
    'duedate',
    'customfield_20003',
    'status',
    'customfield_10020',
    'timeoriginalestimate',
  ];
  const lens = await openEditing('APP-3 Later{APP-4 APP-3} OPS-1', columns);
  await lens.cell('APP-3', 'assignee').first().click();
  await lens.pasteText(
    [
      'ann demo\t0,125\t4/3/2027\t"europe,\nAsia"\tin progress\tsprint 2\t1d 4h',
      '\t\t\t\t',
      'Nobody Known\t３\t3 Apr 2027',
      '\t7',
      '\t1',
      'x',
      '',
    ].join('\r\n'),
  );
  await expect(lines(lens, 'Preview')).toHaveCount(9);
  await expect(lines(lens, 'Left out')).toContainText([
    'no more rows',
    'repeated',
    'repeated',
    'No person matches “Nobody Known”',
    'Jira does not let you edit',
  ]);
  await expectAccessible(page);
  await confirm(lens, '2 issues');
  expect(lens.inJira('APP-3')).toMatchObject({
    assignee: 'ann',
    points: 0.125,
    due: '2027-04-03',
    status: 'In Progress',
    sprints: [2],
    originalEstimate: 12 * 3_600,
    custom: { customfield_20003: expect.arrayContaining(['Asia', 'Europe']) },
  });
  expect(lens.inJira('APP-4')).toMatchObject({ points: 3, due: '2027-04-03' });

  await lens.press('ControlOrMeta+Z');
  const state = (key) =>
    ['assignee', 'points', 'due', 'status', 'sprints'].flatMap((name) => lens.inJira(key)[name] ?? []);
  await expect.poll(() => ['APP-3', 'APP-4'].map(state)).toEqual([['Open'], ['Open']]);
});

test('a range is selected, filled, copied and cleared, and keys still add rows', async ({
  openEditing,
  page,
}) => {
  const total = { kind: 'field', id: 'storypoints', field: 'storypoints', total: 'sum' };
  const lens = await openEditing('APP-2{APP-1 APP-3}', [
    total,
    'duedate',
    { kind: 'progress', id: 'p', by: 'points' },
  ]);
  const range = lens.grid.locator('[data-range]');
  await lens.cell('APP-2', 'storypoints').hover();
  await page.mouse.down();
  await lens.cell('APP-1', 'storypoints').hover();
  await page.mouse.up();
  await expect(range).toHaveCount(2);
  await lens.pasteText('5');
  await expect(lines(lens, 'Left out')).toHaveText([/APP-2.*total/]);
  await confirm(lens, '1 issue');

  await lens.cell('APP-1', 'storypoints').click();
  await lens.press('Shift+ArrowRight', 'Shift+ArrowDown');
  await expect(range).toHaveCount(4);
  await lens.press('ControlOrMeta+D');
  await confirm(lens, '1 issue');
  expect(lens.inJira('APP-3')).toMatchObject({ points: 5, due: '2027-03-01' });

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await lens.press('ControlOrMeta+C');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('5\t2027-03-01\n5\t2027-03-01');
  await lens.press('Delete');
  await confirm(lens, '2 issues');
  expect([lens.inJira('APP-1').due, lens.inJira('APP-3').points]).toEqual([undefined, undefined]);
  await lens.expectTree('APP-2{APP-1 APP-3}');

  await lens.pasteText('APP-7');
  await expect(lens.app.getByRole('dialog', { name: 'Add issues' })).toBeVisible();
});

test('a cell counts the values that do not fit, and shows the latest sprint first', async ({
  openEditing,
  site,
}) => {
  site.change({
    issues: [{ id: '10001', sprints: [1, 2], labels: ['a', 'b', 'c'.repeat(30), 'd'.repeat(30)] }],
  });
  const lens = await openEditing('APP-1 APP-3', ['labels', 'customfield_10020']);
  await expect(lens.cell('APP-1', 'labels').locator('[data-more]')).toHaveAttribute('data-more', '+2');
  await expect(lens.cell('APP-3', 'labels').locator('[data-more]')).toHaveCount(0);
  await expect(lens.cell('APP-1', 'customfield_10020')).toHaveText(/^Sprint 2/);
});

test('numbers and dates are shown and typed in the locale of the person’s profile', async ({
  openEditing,
  site,
}) => {
  site.change({ users: [{ id: 'dev', locale: 'de_DE' }] });
  const lens = await openEditing('APP-1', ['storypoints', 'duedate']);
  await expect(lens.cell('APP-1', 'duedate')).toHaveText('01.03.2027');
  await lens.edit('APP-1', 'storypoints');
  await lens.page.keyboard.type('1.234,5\n');
  await lens.expectInJira('APP-1', { points: 1234.5 });
  await expect(lens.cell('APP-1', 'storypoints')).toHaveText('1.234,5');
});

test('the side panel edits fields, in any script, and an input method keeps its keys', async ({
  openEditing,
  page,
}) => {
  const lens = await openEditing('APP-3', ['duedate']);
  const input = lens.dialog.locator(':is(input, textarea):focus');
  await lens.click('APP-3');
  await lens.press('i');
  await lens.button('Edit Summary').click();
  await input.fill('תיקון API דחוף!');
  await lens.press('Enter');
  await expect(lens.button('Edit Summary')).toBeFocused();
  await expect(lens.row('APP-3').locator('[data-title]')).toHaveCSS('direction', 'rtl');

  await lens.button('Edit Description').click();
  await input.fill('Steps to follow');
  await lens.press('ControlOrMeta+Enter');
  await expect(lens.app.getByRole('region', { name: 'Details' }).getByText('Steps to follow')).toBeVisible();
  await lens.expectInJira('APP-3', { summary: 'תיקון API דחוף!', description: 'Steps to follow' });

  await lens.button('Edit Due date').click();
  await input.fill('Apr 3, 2027');
  await expectAccessible(page);
  await lens.press('Enter');
  await lens.expectInJira('APP-3', { due: '2027-04-03' });

  await lens.click('APP-3');
  await lens.press('a');
  await expect(input).toBeVisible();
  await input.dispatchEvent('keydown', { key: 'Escape', isComposing: true });
  await input.dispatchEvent('keydown', { key: 'Escape', keyCode: 229 });
  await page.keyboard.insertText('設計');
  await expect(input).toHaveValue('設計');
  await lens.press('Escape');
});
