import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { STORY_POINTS } from '../../src/contract/base-fields';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { expect, expectAccessible } from '../support/browser';
import { GRID_SITE, type LensPage, test } from './lens-page';

const TREE = '=Now{APP-1{APP-2 Inner{APP-3}}} Later{APP-1}';

test.use({
  timezoneId: 'America/Los_Angeles',
  siteOptions: {
    site: {
      ...GRID_SITE,
      users: [...GRID_SITE.users, { id: 'guest', name: 'Demo Guest' }],
      projects: GRID_SITE.projects.map((project) => ({ ...project, browse: ['user:dev', 'user:guest'] })),
      issues: GRID_SITE.issues
        .slice(0, 4)
        .map((issue, at) => ({ ...issue, points: at + 0.5, due: '2027-03-01' })),
    },
  },
});

async function exportAs({ app, page }: LensPage, format: string) {
  await app.getByRole('button', { name: 'Export' }).click();
  const dialog = app.getByRole('dialog');
  await dialog.getByRole('combobox', { name: 'Format' }).press('ArrowDown');
  await app.getByRole('option', { name: format }).click();
  if (format === 'CSV') await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Export' }).click(),
  ]);
  await expect(dialog).toBeHidden();
  await expect(app.getByRole('button', { name: 'Export' })).toBeFocused();
  return { name: download.suggestedFilename(), mimeType: '', buffer: await readFile(await download.path()) };
}

const csv = (text: string) => ({ name: 'plan.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

test('a lens exported as CSV, Excel or a lens file imports as the same tree', async ({ openLens, app }) => {
  const source = await openLens(TREE);
  const sheets = [await exportAs(source, 'CSV'), await exportAs(source, 'Excel')];
  const lensFile = await exportAs(source, 'Lens file');
  expect(sheets[0]!.buffer.toString()).toMatch(/^\ufeffLevel,Issue key,Summary,Status,.*\r\n1,,'=Now,/);

  const lens = await openLens('');
  for (const file of sheets) {
    await lens.button('Import rows').click();
    await app.locator('input[type=file]').setInputFiles(file);
    await lens.button('Import 7 rows').click();
    await lens.expectTree(TREE);
    await lens.button('Undo import').click();
    await expect(app.getByText('This lens is empty')).toBeVisible();
  }

  await app.getByRole('link', { name: 'Lenses' }).click();
  await lens.button('Import lens').click();
  await app.locator('input[type=file]').setInputFiles(sheets[0]!);
  await expect(app.getByRole('dialog').getByRole('alert')).toContainText('not a lens file');
  await app.locator('input[type=file]').setInputFiles(lensFile);
  await app.getByRole('textbox', { name: 'Name' }).fill('Second plan');
  await lens.button('Import').click();
  await expect(app.getByRole('heading', { name: 'Second plan' })).toBeVisible();
  await lens.expandTo('Expand all');
  await lens.expectTree(TREE);
});

test('a viewer without a licence exports the view, typed and outlined, and copies rows', async ({
  openLens,
  site,
  open,
  page,
  app,
}) => {
  const lens = await openLens(TREE);
  const { lensId } = lens;
  const columns = [
    { kind: 'tree', id: 'tree' },
    { kind: 'field', id: 'due', field: 'duedate' },
    { kind: 'field', id: 'points', field: STORY_POINTS, total: 'sum' },
  ] as const;
  const config = {
    ...STANDARD_VIEW,
    columns: [...columns],
    sorts: [],
    filters: [{ field: STORY_POINTS, test: 'less' as const, values: [2] }],
  };
  await site.call('dev', 'updateView', { lensId, viewId: 'standard', version: 0, config });
  await site.call('dev', 'grantAccess', { lensId, granteeType: 'user', granteeId: 'guest', level: 'view' });
  await site.call('guest', 'saveExpansion', { lensId, level: 2, toggled: [] });
  site.setLicense({ active: false });
  await open({ as: 'guest', path: `/lens/${lensId}` });
  await lens.expectTree('=Now{APP-1+} Later{APP-1}');
  await expect(lens.button('Import rows')).toBeHidden();

  const { name, buffer } = await exportAs(lens, 'Excel');
  const due = new Date('2027-03-01T00:00Z');
  expect(name).toBe('Launch plan.xlsx');
  expect((await readSheet(buffer)).slice(1)).toEqual([
    [1, null, '=Now', null, 2],
    [2, 'APP-1', 'Sign in with a passkey', due, 2],
    [3, 'APP-2', 'Reset a password', due, 1.5],
    [1, null, 'Later', null, 0.5],
    [2, 'APP-1', 'Sign in with a passkey', due, 0.5],
  ]);
  expect(strFromU8(unzipSync(buffer)['xl/worksheets/sheet1.xml']!)).toMatch(
    /r="3" outlineLevel="1" collapsed="1".*r="4" outlineLevel="2" hidden="1"/,
  );

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await lens.click('=Now');
  await lens.press('ControlOrMeta+C');
  await expect(app.getByText('Copied 1 row')).toBeVisible();
  const [text, html] = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return Promise.all(['text/plain', 'text/html'].map(async (type) => (await item!.getType(type)).text()));
  });
  expect(text).toMatch(/^Level\tIssue key\t.*\n1\t\t'=Now\t\t2$/);
  expect(html).toContain(">'=Now</td>");
});

test('a person sees the problems of a file in another language by line, and goes on', async ({
  openLens,
  app,
  page,
  site,
}) => {
  const lens = await openLens('Inbox Later');
  await lens.click('Inbox');
  await lens.button('Import rows').click();
  site.faults({ jira: '503' });
  await app
    .locator('input[type=file]')
    .setInputFiles(
      csv(
        'Schlüssel;Titel;Übergeordnet\nAPP-2;Zwei;APP-99\nAPP-99;Weg;APP-1\nAPP-1;Eins;\n\nAPP-3;Drei;APP-7\n;Ordner;',
      ),
    );
  await expect(app.getByText('The rows could not be checked')).toBeVisible();
  site.faults({ jira: 'ok' });
  await site.clock(120);
  await lens.button('Try again').click();
  await expect(app.getByRole('list', { name: 'Problems' }).getByRole('listitem')).toHaveText([
    /^Line 3: APP-99: .* left out/,
    /^Line 6: Its parent “APP-7” is not in the file/,
  ]);
  await expectAccessible(page);
  await lens.button('Import 4 rows').click();
  await lens.expectTree('Inbox{APP-1{APP-2} APP-3 Ordner} Later');
});

test('a large file can be dropped, and goes out and in as a workbook under Forge’s CSP', async ({
  openLens,
  app,
  page,
}) => {
  const lens = await openLens('');
  await lens.button('Import rows').click();
  await app.getByText('Drop a file here').evaluate((box) => {
    const lines = Array.from({ length: 3_500 }, (_, at) => `${1 + (at % 5)},Folder number ${at}`);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([['Level,Summary', ...lines].join('\n')], 'large.csv'));
    box.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await lens.button('Import 3,500 rows').click();
  await expect(lens.footer).toContainText('3,500 rows');
  const workbook = await exportAs(lens, 'Excel');
  await lens.button('Import rows').click();
  await app.locator('input[type=file]').setInputFiles(workbook);
  await expect(lens.button('Import 3,500 rows')).toBeEnabled();
  await page.keyboard.press('Escape');
  await expect(app.getByRole('dialog')).toBeHidden();
});

test('the sandbox’s import route answers with rows, or names the line at fault', async ({
  request,
  sandboxUrl,
}) => {
  const post = (text: string) => request.post(`${sandboxUrl}/sandbox/import`, { data: Buffer.from(text) });
  expect(await (await post('Level,Key,Summary\n1,,Now\n2,APP-1,')).json()).toEqual({
    rows: [
      { depth: 0, title: 'Now' },
      { depth: 1, key: 'APP-1' },
    ],
  });
  const refused = await post('Key,Parent\nAPP-1,APP-1');
  expect([refused.status(), (await refused.json()).error]).toEqual([
    400,
    expect.stringMatching(/^Line 2: .*cycle/),
  ]);
});
