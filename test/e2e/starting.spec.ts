import { expect, expectAccessible, test } from '../support/browser';
import { issue, manyIssues, smallSite } from '../support/small-site-file';
import { LensPage } from './lens-page';

const statuses = [
  { name: 'Open', category: 'new' },
  { name: 'Done', category: 'done' },
];
const issues = [
  ...manyIssues(5_300, (n) => (n > 250 ? { status: 'Done' } : { parent: n === 9 ? 'APP-6001' : undefined })),
  issue('APP-6001', { type: 'Epic', rank: '0|z:' }),
  issue('APP-6002', { type: 'Epic', rank: '0|y:' }),
  issue('APP-6003', { parent: 'APP-6002', points: 3, status: 'Done' }),
];
test.use({ siteOptions: { site: smallSite({ issues, statuses }) }, viewport: { width: 1366, height: 768 } });

test('a project opens on its unfinished work, with its epics first and collapsed', async ({
  page,
  app,
  open,
}) => {
  const lens = new LensPage(page, await open({ as: 'ann' }), '');
  await lens.button('Create from Jira').click();
  await app.getByRole('combobox', { name: 'Project' }).fill('APP');
  await app.getByRole('option', { name: 'APP project' }).click();
  const unfinished = app.getByRole('radio', { name: 'Unfinished work About 252 issues' });
  await expect(unfinished).toBeChecked();
  await app.getByRole('radio', { name: 'Everything About 5,303 issues' }).check();
  await expect(app.getByRole('alert')).toContainText('will take long');
  await expectAccessible(page);
  await unfinished.check();
  await expect(app.getByText('will take long')).toBeHidden();
  await lens.button('Create').click();

  const rows = lens.grid.locator('[role=row][aria-level]');
  await expect(rows).toContainText(['APP-6002', 'APP-6001', 'APP-1']);
  await expect(rows.first()).toHaveAttribute('aria-expanded', 'false');
  await expect(rows.first()).toContainText('100%');
  await expect(lens.footer).toContainText('253 issues');
});
