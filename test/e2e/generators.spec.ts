import { expect, expectAccessible, switchTheme, test } from '../support/browser';
import { gate, when } from '../support/interceptors';
import { issue, smallSite } from '../support/small-site-file';
import { buildLens, LensPage } from './lens-page';

const issues = [
  issue('OPS-1', { priority: 'Low' }),
  issue('APP-1', { parent: 'OPS-1', priority: 'Low' }),
  issue('APP-2', { parent: 'APP-1', status: 'Done' }),
  issue('APP-3', { parent: 'OPS-1', priority: 'High' }),
  issue('APP-4'),
];
const statuses = [
  { name: 'Open', category: 'new' },
  { name: 'Done', category: 'done' },
];
const links = [
  { type: 'Blocks', from: 'APP-4', to: 'APP-3' },
  { type: 'Blocks', from: 'APP-3', to: 'APP-4' },
];
const jql = (text) => ({ type: 'jql', jql: text });

test.use({ siteOptions: { site: smallSite({ issues, links, statuses, priorities: ['High', 'Low'] }) } });

async function openWith({ page, app, site, open }, configs = [], rows = '', as = 'ann') {
  const { lensId } = await buildLens(site, 'ann', rows);
  await site.call('ann', 'grantAccess', { lensId, granteeType: 'user', granteeId: 'bob', level: 'edit' });
  for (const config of configs) await site.call('ann', 'addGenerator', { lensId, config });
  await site.settle();
  await open({ as, path: `/lens/${lensId}` });
  return new LensPage(page, app, lensId);
}

async function pick({ app }, field, option) {
  await app.getByRole('combobox', { name: field }).fill(option);
  await app.getByRole('option', { name: option }).first().click();
}

async function add(lens, kind, fillIn) {
  await lens.button(/^(Add generator|More ways to add)$/).click();
  await lens.app.getByRole('menuitem', { name: kind }).click();
  await fillIn?.();
  await lens.button('Add').click();
  await lens.app.getByRole('dialog').waitFor({ state: 'hidden' });
}

const queryOf = ({ app }) => app.getByRole('textbox', { name: 'JQL query' });

test('a person with no lens gets a live portfolio from a project', async ({ page, app, site, open }) => {
  const lens = new LensPage(page, await open({ as: 'ann' }), '');
  await lens.button('Create from Jira').click();
  await expect(app.getByRole('combobox', { name: 'Project' })).toBeFocused();
  await lens.press('Escape');
  await lens.button('Start from a project, board, filter or JQL').click();
  await lens.button('Board').click();
  await expect(app.getByText('A board stands for its project')).toBeVisible();
  await lens.button('Project').click();
  await pick(lens, 'Project', 'OPS project');
  await expectAccessible(page);
  const held = gate('before');
  const inRun = when({ kind: 'jira', text: /search\/jql/ }, held.interceptor);
  site.intercept((call, next) => (call.as.provider === 'user' ? next() : inRun(call, next)));
  await lens.button('Create').click();

  await expect(app.getByRole('heading', { name: 'Filling this lens from Jira' })).toBeVisible();
  await expectAccessible(page);
  held.open();
  await lens.expectIssues('OPS-1{APP-1{APP-2} APP-3}');
  await expect(app.getByRole('heading', { level: 1 })).toHaveText('OPS project');
  await expect(app.getByRole('group', { name: 'Generator runs' })).toContainText('Last run');
  await expect(lens.footer).toContainText('4 rows · 4 issues · 2 generators');
});

test('each kind of generator is added through its dialog', async ({ page, app, site, open }) => {
  const lens = await openWith({ page, app, site, open });
  await add(lens, 'Insert by JQL', async () => {
    await expect(queryOf(lens)).toBeFocused();
    await page.keyboard.type('proj');
    await expect(app.getByRole('option')).toHaveText(['project']);
    await lens.press('ArrowDown', 'Enter');
    await page.keyboard.type('= op');
    await app.getByRole('option', { name: 'OPS project' }).click();
    await expect(queryOf(lens)).toHaveValue('project = OPS ');
    await expect(queryOf(lens)).toHaveAccessibleDescription('Jira finds about 1 issue');
    await expectAccessible(page);
  });
  await lens.expectTree('Insert issues: project = OPS OPS-1');
  await add(lens, 'Extend by children', () => app.getByRole('textbox', { name: 'Depth' }).fill('1'));
  await lens.expectIssues('OPS-1{APP-1 APP-3}');
  await add(lens, 'Extend by links', () => pick(lens, 'Link', 'is blocked by'));
  await lens.expectIssues('OPS-1{APP-1 APP-3{APP-4}}');
  await expect(lens.row('APP-4').getByRole('img', { name: /^Cycle/ })).toBeVisible();
  await add(lens, 'Sort by a field', () => pick(lens, 'Field', 'Priority'));
  await lens.expectIssues('OPS-1{APP-3{APP-4} APP-1}');
  await expect(lens.row('Sort by Priority, highest first')).toBeVisible();
  await add(lens, 'Filter by JQL', () => queryOf(lens).fill('key = APP-4'));
  await lens.expectIssues('OPS-1{APP-3{APP-4}}');
  await expect(lens.row('APP-3')).toHaveAttribute('data-dimmed');
  await add(lens, 'Group by a field', () => pick(lens, 'Field', 'Status'));
  await lens.expectIssues('Open{OPS-1{APP-3{APP-4}}}');
  await expect(app.getByRole('gridcell', { name: /Open 1 issue/ })).toBeVisible();
  await expectAccessible(page);
  await switchTheme(page, 'dark');
  await expectAccessible(page);
});

test('a generator is edited, paused, moved and removed, with undo', async ({ page, app, site, open }) => {
  const lens = await openWith({ page, app, site, open }, [jql('priority = High')], 'Later');
  const before = 'Insert issues: priority = High';
  await lens.showGenerators();
  await lens.chooseFromMenu(before, 'Edit generator');
  await expect(queryOf(lens)).toHaveValue('priority = High');
  await queryOf(lens).fill('project = NOPE');
  await expect(queryOf(lens)).toHaveAccessibleDescription(/'NOPE' does not exist/);
  await lens.button('Save').click();
  await expect(app.getByRole('alert').filter({ hasText: 'NOPE' })).toHaveCount(2);
  await queryOf(lens).fill('project = OPS');
  await lens.press('Enter');
  const name = 'Insert issues: project = OPS';
  await lens.expectTree(`Later ${name} OPS-1`);
  await lens.expectKeyboardOn(name);

  for (const [key, tree] of [
    ['p', `Later ${name}`],
    ['Alt+Shift+ArrowRight', `Later{${name} OPS-1}`],
    ['Delete', 'Later'],
  ]) {
    await lens.click(name);
    await lens.press(key);
    await lens.expectTree(tree);
    if (key === 'p') await expect(lens.row(name)).toContainText('Paused');
    await lens.press('ControlOrMeta+Z');
    await lens.expectTree(`Later ${name} OPS-1`);
  }

  await lens.click('OPS-1');
  await lens.press('Delete');
  await expect(lens.footer).toContainText('A query puts OPS-1 here');
  await lens.drag('Later', 'after', name);
  await lens.expectTree(`${name} OPS-1 Later`);
});

test('a query that names a hidden issue is withheld from another editor', async ({
  page,
  app,
  site,
  open,
}) => {
  const lens = await openWith({ page, app, site, open }, [jql('key in (OPS-1, APP-4)')], '', 'bob');
  await lens.showGenerators();
  await lens.expectTree('Insert issues from a query APP-4');
  await lens.click('Insert issues from a query');
  await lens.press('Enter');
  await expect(app.getByRole('dialog')).toContainText('so you cannot read it');
  await expect(queryOf(lens)).toBeEmpty();
});

test('a run that Jira does not answer keeps its rows, and says when it goes on', async ({
  page,
  app,
  site,
  open,
}) => {
  const lens = await openWith({ page, app, site, open }, [jql('project in (APP, OPS)')]);
  await expect(lens.footer).toContainText('5 issues');
  site.faults({ jira: '503' });
  await lens.button('Refresh').click();
  await expect(app.getByText('Jira is not answering. These are the last good rows')).toBeVisible();
  await expect(app.getByRole('group', { name: 'Generator runs' })).toContainText('Waiting until');
  await expect(lens.footer).toContainText('5 issues');
});

test('a generator whose query Jira now refuses is marked, and its editor says why', async ({
  page,
  app,
  site,
  open,
}) => {
  const lens = await openWith({ page, app, site, open }, [jql('project in (APP, HELP)')]);
  await expect(lens.footer).toContainText('4 issues');
  site.change({ deleteProjects: ['HELP'] });
  await lens.button('Refresh').click();
  await lens.button('Show the generator').click();
  await lens.expectSelected('Failed');
  await expect(lens.footer).toContainText('4 issues');
  await lens.expectKeyboardOn('Failed');
  await lens.press('Enter');
  await expect(queryOf(lens)).toHaveAccessibleDescription(/'HELP' does not exist/);
});

test('a save over someone else’s keeps what was typed, and shows theirs', async ({
  page,
  app,
  site,
  open,
}) => {
  const lens = await openWith({ page, app, site, open }, []);
  const { lensId } = lens;
  const { rowId } = await site.call('ann', 'addGenerator', { lensId, config: jql('priority = High') });
  await site.settle();
  await open({ as: 'ann', path: `/lens/${lensId}` });
  await lens.showGenerators();
  await lens.chooseFromMenu('Insert issues: priority = High', 'Edit generator');
  await expect(queryOf(lens)).toHaveValue('priority = High');
  await queryOf(lens).fill('project = OPS');
  await site.call('bob', 'updateGenerator', { lensId, rowId, config: jql('priority = Low') });
  await lens.button('Save').click();
  await expect(app.getByRole('alert').filter({ hasText: 'Their query: priority = Low' })).toBeVisible();
  await expect(queryOf(lens)).toHaveValue('project = OPS');
  await expectAccessible(page);
  await lens.button('Save mine').click();
  await lens.expectTree('Insert issues: project = OPS OPS-1');
});

test('a duplicate says that it left out a query which its maker may not read', async ({
  page,
  app,
  site,
  open,
}) => {
  const lens = await openWith({ page, app, site, open }, [jql('project = OPS')], 'Later', 'bob');
  await open({ as: 'bob' });
  await lens.button(/^Actions for /).click();
  await app.getByRole('menuitem', { name: 'Duplicate' }).click();
  await lens.button('Duplicate').click();
  await expect(app.getByText('Duplicated without 1 generator')).toBeVisible();
  await lens.expectTree('Later');
});
