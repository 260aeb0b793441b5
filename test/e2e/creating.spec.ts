import { expect, expectAccessible } from '../support/browser';
import { test } from './editing-site';

async function generate(site, { lensId }, ...configs) {
  for (const config of configs) await site.call('dev', 'addGenerator', { lensId, config });
  await site.settle();
}

test('stories are typed line by line under a generated epic, and show before the lens has them', async ({
  openEditing,
  page,
  site,
}) => {
  const lens = await openEditing('', ['status']);
  await generate(site, lens, { type: 'children', order: 'rank' }, { type: 'jql', jql: 'key = APP-2' });
  await lens.chooseFromMenu('APP-2', 'Create issue inside');
  await expect(lens.dialog).toContainText('APP-2 is its parent');
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/sandbox/invoke', async (route) => {
    if (/^(followLens|openLens|loadIssues)$/.test(route.request().postDataJSON().name)) await held;
    await route.fallback();
  });
  await page.keyboard.type('One\nTwo\nThree\n');
  await lens.expectTree('APP-2{APP-46 APP-47 APP-48}');
  await expect(lens.row('APP-48')).toContainText('Three');
  await expectAccessible(page);
  await lens.press('Enter');
  await lens.expectKeyboardOn('APP-48');
  await lens.expectInJira('APP-47', { summary: 'Two', type: 'Story', parent: 'APP-2' });
  release();
  await site.settle();
  await page.reload();
  await lens.expectTree('APP-2{APP-46 APP-47 APP-48}');
});

test('a new issue gets the values of its groups, or the link of its row', async ({
  openEditing,
  page,
  site,
}) => {
  const lens = await openEditing('', []);
  site.change({ issues: [{ key: 'APP-3', status: 'In Progress' }] });
  await generate(
    site,
    lens,
    { type: 'links', linkType: 'Blocks', direction: 'inward' },
    ...['status', 'labels'].map((field) => ({ type: 'group', field })),
    { type: 'jql', jql: 'labels = old AND status != Open' },
  );
  await lens.click('APP-3');
  await lens.press('c');
  await expect(lens.dialog).toContainText('It gets Status: In Progress, Labels: old');
  await page.keyboard.type('Grouped\n\n');
  await lens.expectTree('In Progress{old{APP-3 APP-46}}');
  await lens.expectInJira('APP-46', { status: 'In Progress', labels: ['old'] });
  await expect(lens.dialog).toBeHidden();

  await lens.chooseFromMenu('APP-3', 'Create issue inside');
  await expect(lens.dialog).toContainText('APP-3 is blocked by it');
  await page.keyboard.type('Blocker\n\n');
  await lens.expectTree('In Progress{old{APP-3{APP-47} APP-46}}');
  expect(site.jira.site().links).toMatchObject([{ type: 'Blocks', from: 'APP-47', to: 'APP-3' }]);
});

test('a folder becomes an issue with its rows, and one undo brings it back', async ({ openEditing }) => {
  const lens = await openEditing('a Checkout{APP-1 b} c', []);
  await lens.chooseFromMenu('Checkout', 'Turn into an issue');
  await expect(lens.dialog).toContainText('Epic');
  await lens.button('Create').click();
  await lens.expectTree('a APP-46{APP-1 b} c');
  await lens.expectKeyboardOn('APP-46');
  await lens.press('ControlOrMeta+Z');
  await lens.expectTree('a Checkout{APP-1 b} c');
  expect(lens.inJira('APP-46')).toMatchObject({ summary: 'Checkout', type: 'Epic' });
  await lens.press('ControlOrMeta+Shift+Z');
  await lens.expectTree('a APP-46{APP-1 b} c');
});
