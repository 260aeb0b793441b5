import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { expect, expectAccessible } from '../support/browser';
import { issue, smallSite } from '../support/small-site-file';
import { buildLens, LensPage, test } from './lens-page';

test.use({
  timezoneId: 'Pacific/Honolulu',
  siteOptions: {
    site: smallSite({
      statuses: [
        { name: 'Open', category: 'new' },
        { name: 'Done', category: 'done' },
      ],
      issues: [
        issue('APP-1', { description: 'Shoppers pay in one step.' }),
        issue('APP-2', { points: 2, due: '2020-03-01', assignee: 'bob' }),
        issue('APP-3', { points: 3, status: 'Done' }),
        issue('APP-4', { points: 1 }),
      ],
    }),
  },
});

async function share(site) {
  const built = await buildLens(site, 'ann', 'Top{APP-1{APP-2 APP-3} APP-4}');
  const { lensId } = built;
  await site.call('ann', 'grantAccess', { lensId, granteeType: 'user', granteeId: 'bob', level: 'view' });
  for (const as of ['ann', 'bob']) await site.call(as, 'saveExpansion', { lensId, level: 50, toggled: [] });
  return built;
}

async function choose(lens: LensPage, label: string, option: string) {
  await lens.app.getByRole('combobox', { name: label }).last().fill(option);
  await lens.app.getByRole('option', { name: option }).first().click();
}

const header = (lens: LensPage, name: string) => lens.grid.getByRole('columnheader', { name });
const headers = (lens: LensPage) => lens.grid.getByRole('columnheader');

async function fromHeaderMenu(lens: LensPage, name: string, item: string) {
  await header(lens, name).click({ button: 'right' });
  await lens.app.getByRole('menuitem', { name: item, exact: true }).click();
}

test('an editor builds columns, totals and a rule, and saves them for everyone', async ({
  page,
  site,
  open,
}) => {
  const { lensId } = await share(site);
  const lens = new LensPage(page, await open({ as: 'ann', path: `/lens/${lensId}` }), lensId);
  await fromHeaderMenu(lens, 'Priority', 'Remove column');
  await lens.button('Columns').click();
  await choose(lens, 'Add a field', 'Story points');
  await choose(lens, 'Total of Story points', 'Sum');
  await choose(lens, 'Add a field', 'Due date');
  await choose(lens, 'Add a progress bar', 'Progress by points');
  await lens.button('Remove Assignee').click();
  await expectAccessible(page);
  await lens.button('Apply').click();
  await expect(lens.row('Top').getByRole('gridcell')).toHaveText([/Top/, '', '6', '', '50%']);
  await expect(lens.row('APP-1')).toContainText('60%');
  await expect(lens.row('APP-2')).toContainText('Mar 1, 2020');
  await expect(header(lens, 'Story points')).toContainText('Sum 6');

  await lens.button('Format').click();
  await lens.button('Add rule').click();
  await lens.button('Apply').click();
  await expect(lens.app.getByRole('alert')).toHaveText('Choose a field');
  await choose(lens, 'Field', 'Due date');
  await lens.button('Apply').click();
  await expect(lens.grid.locator('[role=gridcell]:has([data-tint=red])')).toHaveText(['Mar 1, 2020']);

  await header(lens, 'Status').hover();
  await page.mouse.down();
  const box = (await header(lens, 'Story points').boundingBox())!;
  await page.mouse.move(box.x + box.width * 0.8, box.y + 10, { steps: 8 });
  await page.mouse.up();
  await expect(headers(lens)).toContainText(['Work', 'Story points', 'Status', 'Due date', 'Progress']);
  await header(lens, 'Due date').focus();
  await lens.press('Shift+ArrowLeft');
  await expect(headers(lens)).toContainText(['Work', 'Story points', 'Due date', 'Status', 'Progress']);
  await fromHeaderMenu(lens, 'Status', 'Pin');
  await expect(header(lens, 'Status')).toBeFocused();
  await lens.press('Alt+ArrowRight');
  await expect.poll(async () => (await header(lens, 'Status').boundingBox())!.width).toBeGreaterThan(144);
  await expect
    .poll(async () => (await site.call('ann', 'openLens', { lensId })).view.own?.columns[1]?.width)
    .toBeGreaterThan(144);
  await expectAccessible(page);

  await lens.button('Save for everyone').click();
  await expect(lens.app.getByText('Changed for you only')).toBeHidden();
  expect((await site.call('bob', 'openLens', { lensId })).view.saved.columns).toMatchObject([
    { kind: 'tree' },
    { field: 'status', pinned: true },
    { field: 'storypoints', total: 'sum' },
    { field: 'duedate' },
    { by: 'points' },
  ]);
});

test('a viewer sorts, filters and groups a copy of their own', async ({ page, site, open }) => {
  const { lensId } = await share(site);
  const visit = { as: 'bob', path: `/lens/${lensId}`, theme: 'dark' as const };
  const lens = new LensPage(page, await open(visit), lensId);
  await header(lens, 'Work').getByText('Work').click();
  await expect(header(lens, 'Work')).toHaveAttribute('aria-sort', 'ascending');
  await lens.press('Enter');
  await lens.expectTree('Top{APP-4 APP-1{APP-3 APP-2}}');
  await lens.toggleQuickFilter('Overdue');
  await lens.expectTree('Top{APP-1{APP-2}}');
  await expect(lens.row('APP-1')).toHaveAttribute('data-dimmed');
  await expect(lens.footer).toContainText('3 rows · filtered from 4 issues');
  await expect(lens.button('Save for everyone')).toBeHidden();
  await expectAccessible(page);
  await expect
    .poll(async () => (await site.call('bob', 'openLens', { lensId })).view.own?.quickFilters)
    .toEqual(['overdue']);
  await open(visit);
  await lens.expectTree('Top{APP-1{APP-2}}');

  await lens.button('Filter').click();
  await choose(lens, 'Field', 'Status');
  await choose(lens, 'Values', 'Done');
  await lens.button('Apply').click();
  await expect(lens.app.getByText('No issues match')).toBeVisible();
  await lens.button('Reset').click();
  await lens.expectTree('Top{APP-1{APP-2 APP-3} APP-4}');
  await fromHeaderMenu(lens, 'Status', 'Group by this field');
  await expect(lens.row('APP-4')).toHaveAttribute('aria-level', '3');
  expect((await site.call('ann', 'openLens', { lensId })).view).toMatchObject({
    saved: STANDARD_VIEW,
    own: null,
  });
});

test('views have addresses, and a link lands on its row', async ({ page, site, open }) => {
  const { lensId, rowIds } = await share(site);
  await site.call('ann', 'saveExpansion', { lensId, level: 1, toggled: [] });
  const lens = new LensPage(
    page,
    await open({ as: 'ann', path: `/lens/${lensId}?row=${rowIds['APP-1']}` }),
    lensId,
  );
  await lens.expectKeyboardOn('APP-1');
  await lens.press('I');
  const panel = lens.app.getByRole('region', { name: 'Details' });
  await expect(panel).toContainText('Shoppers pay in one step.');
  await expect(panel.getByRole('navigation').getByRole('button')).toHaveText(['Top']);
  await expectAccessible(page);

  const fromSwitcher = async (item: string) => {
    await lens.button(/^View: /).click();
    await lens.app.getByRole('menuitem', { name: item }).click();
  };
  await lens.toggleQuickFilter('Unresolved');
  await lens.click('APP-4');
  await lens.press('Delete');
  await expect(lens.footer).toContainText('Clear the view’s filters to add or remove rows');
  await fromSwitcher('Save as new view');
  await lens.app.getByRole('textbox', { name: 'Name' }).fill('Open work');
  await lens.button('Create').click();
  await expect(lens.button('View: Open work')).toBeVisible();
  const { id } = (await site.call('ann', 'openLens', { lensId })).views.find(
    ({ name }) => name === 'Open work',
  )!;
  await expect.poll(() => decodeURIComponent(page.url())).toContain(`view=${id}`);
  await fromSwitcher('Standard');
  await lens.expectQuickFilter('Unresolved', false);

  await open({ as: 'ann', path: `/lens/${lensId}?view=${id}` });
  await lens.expectQuickFilter('Unresolved', true);
  await fromSwitcher('Delete view');
  await lens.button('Delete').click();
  await expect(lens.button('View: Standard')).toBeVisible();
  await open({ as: 'ann', path: `/lens/${lensId}?view=${id}&row=gone` });
  await expect(lens.app.getByText('The view in this link is not in the lens')).toBeVisible();
  await expect(lens.app.getByText('The row in this link is not here')).toBeVisible();
});

test('a filter names only the issues that its reader may see', async ({ page, site, open }) => {
  site.change({ issues: [issue('OPS-1'), ...['APP-2', 'APP-3'].map((key) => ({ key, parent: 'APP-1' }))] });
  const { lensId } = await share(site);
  const filters = [{ field: 'parent', test: 'is-not', values: ['APP-1', 'OPS-1'] }];
  await site.call('ann', 'updateView', {
    lensId,
    viewId: 'standard',
    version: 0,
    config: { ...STANDARD_VIEW, filters },
  });
  const lens = new LensPage(page, await open({ as: 'bob', path: `/lens/${lensId}` }), lensId);
  await lens.expectTree('Top{APP-1 APP-4}');
  await lens.button('Filter (1)').click();
  await expect(lens.app.getByRole('dialog')).toContainText(/APP-1.*Hidden issue/);
  await expect(lens.app.getByRole('dialog')).not.toContainText('OPS-1');
});
