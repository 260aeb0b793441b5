import { expect, expectAccessible, test as base } from '../support/browser';
import { smallSite } from './home-site';

const test = base.extend<{ keysInLens: () => Promise<(string | undefined)[]> }>({
  keysInLens: async ({ app, site, open }, use) => {
    const { id } = await site.call('ann', 'createLens', { name: 'Plan' });
    await open({ as: 'ann', path: `/lens/${id}` });
    await app.getByRole('button', { name: 'Add issues' }).first().click();
    await use(async () => (await site.rows('ann', id)).rows.map(({ key }) => key));
  },
});

test.use({ siteOptions: { site: smallSite } });

test('issues are picked by keyboard over several searches', async ({ page, app, keysInLens }) => {
  const dialog = app.getByRole('dialog', { name: 'Add issues' });
  const search = dialog.getByRole('combobox');
  const options = dialog.getByRole('option');
  await expect(search).toBeFocused();
  await expect(options).toHaveCount(4);

  await page.keyboard.type('check');
  await expect(options).toHaveCount(2);
  for (const key of ['ArrowDown', 'Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(dialog.getByRole('option', { selected: true })).toHaveCount(2);
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Remove APP-1' }).press('Enter');

  await search.fill('receipts');
  await expect(options).toHaveText([/APP-3.*Receipts in <b>bold<\/b>/]);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await search.fill('app-4');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('button', { name: 'Add 3 issues' })).toBeVisible();
  await page.keyboard.press('Control+Enter');
  await expect(dialog).toBeHidden();
  expect(await keysInLens()).toEqual(['APP-2', 'APP-3', 'APP-4']);
});

test('pasted keys and links go in, the rest are listed, and an outage loses no text', async ({
  app,
  site,
  keysInLens,
}) => {
  const dialog = app.getByRole('dialog', { name: 'Add issues' });
  const pasted = dialog.getByRole('textbox', { name: 'Or paste keys or links' });
  const text = 'app-3;HR-1\thttps://demo.example/browse/APP-1?focus=2 | APP-999,App-3';
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(dialog.getByRole('alert')).toContainText('Pick an issue, or paste a key');

  await pasted.fill(text);
  site.faults({ jira: '503' });
  await dialog.getByRole('button', { name: 'Add 4 issues' }).click();
  await expect(dialog.getByRole('alert').first()).toContainText('Jira');
  await expect(pasted).toHaveValue(text);

  site.faults({ jira: 'ok' });
  await dialog.getByRole('button', { name: 'Add 4 issues' }).click();
  await expect(dialog).toContainText('Added 2 issues. 2 keys could not be added.');
  await expect(dialog).toContainText(
    'HR-1, APP-999: This issue does not exist, or you do not have permission',
  );
  await expect(pasted).toHaveValue('HR-1, APP-999');

  await pasted.fill('APP-4');
  await dialog.getByRole('button', { name: 'Add 1 issue' }).click();
  await expect(dialog).toBeHidden();
  expect(await keysInLens()).toEqual(['APP-3', 'APP-1', 'APP-4']);
});
