import { expect, expectAccessible, test } from '../support/browser';
import { issue, smallSite } from '../support/small-site-file';
import { buildLens, LensPage } from './lens-page';

const issues = [
  issue('APP-1', { type: 'Epic', summary: 'Checkout' }),
  issue('APP-2', { type: 'Epic', summary: 'Search' }),
  issue('APP-3', { parent: 'APP-1', status: 'In Progress' }),
  issue('APP-4', { parent: 'APP-1' }),
  issue('APP-5', { parent: 'APP-2', status: 'Done' }),
  issue('APP-6', { parent: 'APP-2', reporter: 'bob' }),
];
const projects = smallSite().projects.map((project) => ({ ...project, edit: ['reporter'] }));
const links = [{ type: 'Blocks', from: 'APP-1', to: 'APP-3' }];
const EPICS = { type: 'jql', jql: 'type = Epic ORDER BY Rank' };

test.use({ siteOptions: { site: smallSite({ issues, links, projects }) } });

async function openWith({ page, app, site, open }, configs) {
  const { lensId } = await buildLens(site, 'ann', '');
  for (const config of configs) await site.call('ann', 'addGenerator', { lensId, config });
  await site.call('ann', 'saveExpansion', { lensId, level: 50, toggled: [] });
  await site.settle();
  await open({ as: 'ann', path: `/lens/${lensId}` });
  const dialog = app.getByRole('dialog');
  const inJira = (key) => site.jira.site().issues.find((one) => one.key === key);
  return Object.assign(new LensPage(page, app, lensId), {
    dialog,
    expectInJira: (key, field, value) => expect.poll(() => inJira(key)[field]).toBe(value),
    confirm: async (name) => {
      await dialog.getByRole('button', { name, exact: true }).click();
      await dialog.waitFor({ state: 'hidden' });
    },
  });
}

test('stories go to another epic and by Rank: by mouse, keyboard, and cut and paste', async ({
  page,
  app,
  site,
  open,
}) => {
  const lens = await openWith({ page, app, site, open }, [EPICS, { type: 'children', order: 'rank' }]);
  const planned = 'APP-1{APP-3 APP-4} APP-2{APP-5 APP-6}';
  await lens.expectIssues(planned);
  await lens.dragOver('APP-3', 'after', 'APP-2');
  await expect(app.getByText('Set parent to APP-2. Rank before APP-5')).toBeVisible();
  await lens.pointAt('APP-2', 'before');
  await expect(app.getByText('APP-3 can go only under another issue')).toBeVisible();
  await lens.pointAt('APP-2', 'into');
  await expect(app.getByText('Set parent to APP-2', { exact: true })).toBeVisible();
  await page.mouse.up();
  await expect(lens.dialog).toContainText('Set parent to APP-2');
  await expectAccessible(page);
  await lens.dialog.getByText('Do not ask again').click();
  await lens.confirm('Move');
  await lens.expectIssues('APP-1{APP-4} APP-2{APP-3 APP-5 APP-6}');
  await lens.expectInJira('APP-3', 'parent', 'APP-2');
  await lens.expectKeyboardOn('APP-3');

  await lens.press('Alt+Shift+ArrowDown');
  await lens.expectIssues('APP-1{APP-4} APP-2{APP-5 APP-3 APP-6}');
  await lens.press('ControlOrMeta+Z');
  await expect(lens.footer).toContainText('Undid the move of APP-3');
  await lens.press('ControlOrMeta+Z');
  await lens.expectIssues(planned);
  await lens.expectInJira('APP-3', 'parent', 'APP-1');

  await lens.drag('APP-6', 'into', 'APP-1');
  await expect(app.getByText('Could not move APP-6')).toBeVisible();
  await lens.expectIssues(planned);

  await lens.click('APP-5');
  await lens.click('APP-6', 'Shift');
  await lens.press('ControlOrMeta+X');
  await lens.click('APP-3');
  await lens.press('ControlOrMeta+V');
  await lens.dialog.getByRole('button', { name: 'Move 2 issues' }).click();
  await expect(lens.dialog.getByRole('group', { name: 'Failures' })).toContainText('APP-6');
  await lens.confirm('Done');
  await lens.expectIssues('APP-1{APP-3 APP-5 APP-4} APP-2{APP-6}');

  await lens.click('APP-4');
  await lens.press('Delete');
  await expect(lens.dialog).toContainText('Clear its parent, APP-1');
  await expect(lens.dialog.getByRole('button', { name: 'Remove' })).toBeFocused();
  await lens.press('Enter');
  await lens.expectIssues('APP-1{APP-3 APP-5} APP-2{APP-6}');
  await lens.expectInJira('APP-4', 'parent', undefined);
});

test('a link is replaced or copied, and a transition asks for its fields', async ({
  page,
  app,
  site,
  open,
}) => {
  const visit = { page, app, site, open };
  const linked = await openWith(visit, [EPICS, { type: 'links', linkType: 'Blocks', direction: 'outward' }]);
  const blockers = () =>
    site.jira
      .site()
      .links.map(({ from }) => from)
      .sort();
  await linked.drag('APP-3', 'into', 'APP-2');
  await expect(linked.dialog).toContainText('Replace the link to APP-1');
  await linked.confirm('Move');
  await expect.poll(blockers).toEqual(['APP-2']);
  await linked.dragOver('APP-3', 'into', 'APP-1');
  await page.keyboard.down('Control');
  await expect(app.getByText('Add a link: APP-1 blocks it')).toBeVisible();
  await page.mouse.up();
  await page.keyboard.up('Control');
  await linked.confirm('Move');
  await linked.expectIssues('APP-1{APP-3} APP-2{APP-3}');
  await expect.poll(blockers).toEqual(['APP-1', 'APP-2']);

  const grouped = await openWith(visit, [
    { type: 'jql', jql: 'type = Story ORDER BY key' },
    { type: 'group', field: 'status' },
  ]);
  await grouped.drag('APP-3', 'before', 'APP-5');
  await expect(grouped.dialog).toContainText('Set Status to Done');
  await grouped.dialog.getByRole('combobox', { name: 'Resolution' }).fill('Done');
  await app.getByRole('option', { name: 'Done' }).first().click();
  await grouped.confirm('Move');
  await grouped.expectInJira('APP-3', 'resolution', 'Done');
  await grouped.expectInJira('APP-3', 'status', 'Done');
});
