import { expect, expectAccessible, switchTheme, test } from '../support/browser';
import { LensPage } from './lens-page';

test.use({ viewport: { width: 1366, height: 768 } });

test('a laptop shows 15 issues, and neither a selection nor the side panel moves them', async ({
  page,
  site,
  open,
}) => {
  await site.settle();
  const { lenses } = await site.call('lead', 'listLenses', {});
  const { id } = lenses.find(({ name }) => name === 'All initiatives')!;
  const lens = new LensPage(page, await open({ as: 'lead', path: `/lens/${id}` }), id);
  const rows = lens.grid.locator('[role=row][aria-level]');
  await expect(rows.first()).toContainText('PLAN-1');
  await expect(rows.nth(14).getByRole('link').first()).toBeVisible();
  const [last, grid] = [(await rows.nth(14).boundingBox())!, (await lens.footer.boundingBox())!];
  expect(last.y + last.height).toBeLessThanOrEqual(grid.y);
  await expect(lens.button('Indent')).toBeHidden();

  const summary = lens.row('WEB-1').getByRole('gridcell').first();
  const before = (await summary.boundingBox())!;
  await lens.click('WEB-1');
  await expect(lens.button('Indent')).toBeVisible();
  expect(await summary.boundingBox()).toEqual(before);
  await lens.button('Details panel').click();
  await expect(lens.app.getByRole('heading', { level: 2 })).toBeVisible();
  await expectAccessible(page);
  // The summary had also filled the room that a scroll bar may need.
  expect((await summary.boundingBox())!.width).toBeGreaterThan(before.width - 24);

  await lens.showGenerators();
  await expect(rows.first()).toContainText('Extend by child issues');
  await switchTheme(page, 'dark');
  await lens.toggleQuickFilter('Unresolved');
  await lens.button('More ways to add').click();
  await expectAccessible(page);
  await lens.press('Escape');
  await lens.toggleQuickFilter('Unresolved');
  await lens.click('PLAN-1');
  await lens.press('Escape');
  await lens.add('New folder');
  await lens.nameFolder('Later');
  await expect(lens.row('Later')).toBeVisible();
});
