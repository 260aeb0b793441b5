import { encoded } from '../features/importing/files';
import { expect, expectAccessible } from '../support/browser';
import { when } from '../support/interceptors';
import { GRID_SITE, test } from './lens-page';

test.use({
  siteOptions: {
    site: {
      ...GRID_SITE,
      issueTypes: [{ name: 'Epic', level: 1 }, ...GRID_SITE.issueTypes],
      issues: GRID_SITE.issues.slice(0, 4),
    },
  },
});

const file = (content: string | Uint8Array) => ({
  name: 'plan.csv',
  mimeType: '',
  buffer: Buffer.from(content),
});

async function pick(app, label: string, option: string) {
  await app.getByRole('combobox', { name: label }).fill(option);
  await app.getByRole('option', { name: option }).first().click();
}

test('a person answers the preview’s questions and changes its choices', async ({ openLens, app, page }) => {
  const lens = await openLens('');
  await lens.button('Import rows').click();
  const worker = page.waitForEvent('worker');
  await app
    .locator('input[type=file]')
    .setInputFiles(
      file(encoded('Key,Summary,Short,Stage\n,Plan,ТЗ,1\nAPP-1,,,2\nAPP-2,,,2', 'windows-1251')),
    );
  expect((await worker).url()).toContain('reader-worker');
  await expect(app.getByRole('list', { name: 'Questions' })).toContainText(
    '“Stage” may give each row’s level',
  );
  await expectAccessible(page);
  await lens.button('Yes, use it').click();
  await pick(app, 'Summary', 'Short');
  await pick(app, 'Encoding', 'Greek');
  await expect(app.getByRole('region', { name: 'Preview' })).toContainText('Η');
  await pick(app, 'Encoding', 'Cyrillic');
  await expect(app.getByRole('region', { name: 'Preview' })).toContainText('ТЗ');
  await expect(app.getByRole('list', { name: 'Questions' })).toBeHidden();
  await lens.button('Import 3 rows').click();
  await lens.expectTree('ТЗ{APP-1 APP-2}');
});

test('a check that Jira’s limits stop goes on by itself', async ({ openLens, app, page, site }) => {
  await page.clock.install();
  const lens = await openLens('');
  await lens.button('Import rows').click();
  const stop = site.intercept(
    when({ text: /bulkfetch/ }, () => ({ status: 429, headers: { 'retry-after': '600' }, body: {} })),
  );
  await app.locator('input[type=file]').setInputFiles(file('APP-1\nAPP-2'));
  await expect(app.getByRole('alert').filter({ hasText: 'goes on by itself at' })).toBeVisible();
  stop();
  await page.clock.fastForward('10:00');
  await lens.button('Import 2 rows').click();
  await lens.expectTree('APP-1 APP-2');
});

test('rows without keys become issues, and a second try makes only those that failed', async ({
  openLens,
  app,
  page,
  site,
}) => {
  // The page reads the file itself where it may not start a worker.
  await page.context().route('**/reader-worker*', (route) => route.abort());
  const lens = await openLens('');
  await lens.button('Import rows').click();
  await app.locator('input[type=file]').setInputFiles(file('WBS,Name\n1,Launch\n1.1,Design\n1.2,Build'));
  await app.getByRole('checkbox', { name: 'Create Jira issues' }).check();
  await pick(app, 'Project for level 1', GRID_SITE.projects[0].name);
  const refuse = () => ({ status: 400, body: { errors: { team: 'Team is required.' } } });
  const stop = site.intercept((call, next) =>
    JSON.stringify(call.body ?? '').includes('Build')
      ? when({ text: /\/issue$/ }, refuse)(call, next)
      : next(),
  );
  await lens.button('Create 3 issues and import').click();
  await expect(app.getByRole('list', { name: 'Issues not created' })).toHaveText('Line 4: Team is required.');
  await expectAccessible(page);
  stop();
  await lens.button('Create 1 issue and import').click();
  await lens.expectTree('APP-5{APP-6 APP-7}');
  expect(site.jira.site().issues.slice(4)).toMatchObject([
    { summary: 'Launch', type: 'Epic' },
    { summary: 'Design', parent: 'APP-5' },
    { summary: 'Build', parent: 'APP-5' },
  ]);
});
