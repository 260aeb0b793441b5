import { expect, expectAccessible } from '../support/browser';
import { issue, smallSite } from '../support/small-site-file';
import { buildLens, LensPage, test } from './lens-page';

test.use({
  siteOptions: {
    site: smallSite({
      issues: [
        issue('APP-1'),
        issue('APP-2', { points: 2, due: '2020-03-01' }),
        issue('APP-3', { points: 6 }),
      ],
    }),
  },
});

test('a person writes a formula with the editor’s help, sorts by it, and changes it', async ({
  page,
  site,
  open,
}) => {
  const { lensId } = await buildLens(site, 'ann', 'APP-1{APP-2 APP-3}');
  await site.call('ann', 'saveExpansion', { lensId, level: 50, toggled: [] });
  const lens = new LensPage(page, await open({ as: 'ann', path: `/lens/${lensId}` }), lensId);
  const dialog = lens.app.getByRole('dialog');
  const editor = dialog.getByRole('textbox', { name: 'Formula' });
  const preview = dialog.getByRole('table', { name: 'Preview' }).getByRole('cell');
  const choose = async (label: string, option: string) => {
    await dialog.getByRole('combobox', { name: label }).fill(option);
    await lens.app.getByRole('option', { name: option }).first().click();
  };
  const fromMenu = async (name: string) => {
    await lens.grid.getByRole('columnheader', { name: 'Weight' }).click({ button: 'right' });
    await lens.app.getByRole('menuitem', { name, exact: true }).click();
  };

  await lens.button('Columns').click();
  await lens.button('Add a formula').click();
  await dialog.getByRole('textbox', { name: 'Name' }).fill('Weight');
  await editor.pressSequentially('ROUN');
  await expect(lens.app.getByRole('option', { name: /^ROUND/ })).toContainText('Rounds to');
  await editor.press('Escape');
  await editor.fill('SUM{storyPonts} * (size');
  await expect(dialog.locator('[data-remark=error]')).toHaveAttribute('title', '“)” is missing at the end.');
  await editor.fill('SUM{storyPonts} * (size)');
  await lens.button('Use storyPoints').click();
  await choose('Bind size to', 'Story points');
  await expect(preview).toHaveText(['0', '4', '36']);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(lens.button('Edit formula')).toBeVisible();
  await lens.button('Apply').click();
  await expect(lens.row('APP-3').getByRole('gridcell').last()).toHaveText('36');

  await fromMenu('Sort descending');
  await expect(
    lens.grid.getByRole('row').filter({ hasText: 'APP-' }).and(lens.grid.locator('[row-index="1"]')),
  ).toContainText('APP-3');
  await fromMenu('Edit formula');
  await choose('Start from', 'Health');
  await expect(preview).toHaveText(['At risk', 'Late', 'On track']);
  await dialog.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(lens.row('APP-2')).toContainText('Late');
  await expectAccessible(page);
});
