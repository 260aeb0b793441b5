import { expect, expectAccessible, test } from '../support/browser';
import { smallSite } from '../support/small-site-file';
import { buildLens, LensPage } from './lens-page';

test.use({ siteOptions: { site: smallSite() } });

for (const theme of ['light', 'dark'] as const) {
  test(`the owner restores a folder that looked empty to an editor, in the ${theme} theme`, async ({
    page,
    site,
    open,
  }) => {
    const { lensId } = await buildLens(site, 'ann', 'Launch{OPS-1{APP-1}} Later{APP-2}');
    await site.call('ann', 'addGenerator', { lensId, config: { type: 'jql', jql: 'key = APP-3' } });
    await site.call('ann', 'grantAccess', { lensId, granteeType: 'user', granteeId: 'bob', level: 'edit' });
    const { rows } = await site.rows('bob', lensId);
    await site.call('bob', 'removeRows', { lensId, rowIds: [rows[0].id] });

    const lens = new LensPage(page, await open({ as: 'ann', theme, path: `/lens/${lensId}` }), lensId);
    await lens.app
      .getByRole('button', { name: /^Actions for/ })
      .first()
      .click();
    await lens.app.getByRole('menuitem', { name: 'History' }).click();
    const dialog = lens.app.getByRole('dialog');
    const items = dialog.getByRole('listitem');
    await expect(items.first()).toContainText(/Bob Demo removed 3 rows.*Folder “Launch”/);
    await expect(items.nth(2)).toContainText(/Ann Demo added an issue to “Later”.*APP-2/);
    await expect(dialog).toHaveCSS('opacity', '1');
    await page.waitForTimeout(800);
    await expectAccessible(page);

    await dialog.getByRole('tab', { name: 'Removals' }).click();
    await expect(items).toHaveCount(1);
    await dialog.getByRole('button', { name: 'Restore' }).click();
    await expect(items).toContainText('Restored');
    await dialog.getByRole('button', { name: 'Done' }).click();
    await expect(lens.row('OPS-1')).toBeVisible();
    await lens.button('Undo restoring').click();
    await expect(lens.row('OPS-1')).toHaveCount(0);
  });
}
