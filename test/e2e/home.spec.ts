import type { FrameLocator } from '@playwright/test';
import { expect, expectAccessible, switchTheme, test } from '../support/browser';
import { unavailable, when } from '../support/interceptors';
import { smallSite } from './home-site';

test.use({ siteOptions: { site: smallSite } });

const ODD_NAME = `🚀 路线图 "Q3" 'x' <img src=x onerror=alert(1)> &amp;`;

const listed = (app: FrameLocator) => app.getByRole('table', { name: 'Lenses' }).getByRole('link');
const title = (app: FrameLocator) => app.getByRole('main').getByRole('heading', { level: 1 });
const button = (app: FrameLocator, name: string) => app.getByRole('button', { name, exact: true });

async function choose(app: FrameLocator, lens: string, item: string) {
  await button(app, `Actions for ${lens}`).click();
  await app.getByRole('menuitem', { name: item }).click();
}

test('a first lens is created from the empty state, keeps its name exactly, and has its own address', async ({
  page,
  app,
  open,
}) => {
  await open({ as: 'ann' });
  await expect(app.getByText('A lens is a saved tree of Jira issues')).toBeVisible();
  await button(app, 'Create an empty lens').click();
  const name = app.getByRole('textbox', { name: 'Name' });
  await expect(name).toBeFocused();
  await name.fill('  ');
  await name.press('Enter');
  await expect(name).toHaveAccessibleDescription('Enter a name.');
  await name.fill('🚀'.repeat(256));
  await expect(name).toHaveAccessibleDescription('Use at most 255 characters. This is 1 too many.');
  await expectAccessible(page);
  await name.fill(ODD_NAME);
  await name.press('Enter');

  await expect(title(app)).toHaveText(ODD_NAME);
  await expect(page).toHaveTitle(`${ODD_NAME} - Lens`);
  const address = page.url();
  await page.goBack();
  await expect(listed(app)).toHaveText([ODD_NAME]);
  await expect(listed(app)).toHaveAttribute('href', address);
  await page.goForward();
  await expect(title(app)).toHaveText(ODD_NAME);

  await open({ as: 'ann', path: '/no/such/page' });
  await expect(title(app)).toHaveText('Page not found');
  await app.getByRole('link', { name: 'Go to your lenses' }).click();
  await expect(listed(app)).toHaveText([ODD_NAME]);
});

test('lenses are searched, sorted and starred', async ({ page, app, site, open }) => {
  for (const name of ['Sprint 10', 'Café plan', 'Sprint 9']) {
    await site.call('ann', 'createLens', { name, description: name === 'Sprint 9' ? 'Payments' : '' });
  }
  await open({ as: 'ann' });
  await expect(listed(app)).toHaveText(['Café plan', 'Sprint 9', 'Sprint 10']);
  await button(app, 'Add Sprint 10 to favourites').click();
  await expect(listed(app)).toHaveText(['Sprint 10', 'Café plan', 'Sprint 9']);
  await expect(button(app, 'Remove Sprint 10 from favourites')).toBeFocused();
  await button(app, 'Name').click();
  await button(app, 'Name').click();
  await expect(listed(app)).toHaveText(['Sprint 10', 'Sprint 9', 'Café plan']);
  await switchTheme(page, 'dark');
  await expectAccessible(page);

  const search = app.getByRole('textbox', { name: 'Search lenses' });
  await search.fill('CAFE');
  await expect(listed(app)).toHaveText(['Café plan']);
  await search.fill('payments sprint');
  await listed(app).getByText('Sprint 9').click();
  await expect(title(app)).toHaveText('Sprint 9');
  await page.goBack();
  await expect(listed(app)).toHaveText(['Sprint 9']);
  await button(app, 'Favourites').click();
  await expect(app.getByText('No favourites match your search')).toBeVisible();
  await search.press('Escape');
  await expect(listed(app)).toHaveText(['Sprint 10']);
});

test('a lens is renamed by keyboard, described and duplicated', async ({ page, app, site, open }) => {
  const { id } = await site.call('ann', 'createLens', { name: 'Plan' });
  await site.call('ann', 'addFolder', { lensId: id, name: 'Launch' });
  await open({ as: 'ann' });
  await button(app, 'Actions for Plan').press('Enter');
  await expect(app.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(app.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('Roadmap\n');
  await expect(button(app, 'Actions for Roadmap')).toBeFocused();

  await choose(app, 'Roadmap', 'Edit description');
  await app.getByRole('textbox', { name: 'Description' }).fill(ODD_NAME);
  await button(app, 'Save').click();
  await expect(app.getByRole('row', { name: 'Roadmap' })).toContainText(ODD_NAME);

  await choose(app, 'Roadmap', 'Duplicate');
  await button(app, 'Duplicate').click();
  await expect(title(app)).toHaveText('Copy of Roadmap');
  await expect(app.getByRole('treegrid')).toContainText('Launch');
  await page.goBack();
  await expect(listed(app)).toHaveText(['Copy of Roadmap', 'Roadmap']);
});

test('a deleted lens comes back by undo or from the trash, until it is deleted for good', async ({
  page,
  app,
  site,
  open,
}) => {
  const { id } = await site.call('ann', 'createLens', { name: 'Old' });
  await site.call('ann', 'deleteLens', { lensId: id });
  const plan = await site.call('ann', 'createLens', { name: 'Plan' });
  await open({ as: 'ann', path: `/lens/${plan.id}` });
  await choose(app, 'Plan', 'Move to trash');
  await expect(app.getByText('See your work as one tree')).toBeVisible();
  await button(app, 'Undo').click();
  await choose(app, 'Plan', 'Move to trash');
  await expect(listed(app)).toHaveCount(0);

  await app.getByRole('link', { name: 'Trash' }).click();
  await app.getByRole('group', { name: 'Plan' }).getByRole('button', { name: 'Restore' }).click();
  await expect(app.getByRole('row', { name: 'Plan' })).toHaveCount(0);
  await expectAccessible(page);
  await button(app, 'Delete for good').click();
  await app.getByRole('dialog').getByRole('button', { name: 'Delete for good' }).click();
  await expect(app.getByText('The trash is empty')).toBeVisible();
  await page.goBack();
  await expect(listed(app)).toHaveText(['Plan']);
});

test('failures are told, lose nothing, and a repeated create makes one lens', async ({
  page,
  app,
  site,
  open,
  expectedErrors,
}) => {
  await site.call('ann', 'createLens', { name: 'Plan' });
  const mend = site.intercept(when({ kind: 'sql' }, unavailable));
  await open({ as: 'ann' });
  await expect(app.getByRole('alert')).toContainText('Could not load your lenses');
  mend();
  await button(app, 'Try again').click();
  await expect(listed(app)).toHaveText(['Plan']);

  expectedErrors.push(/ERR_FAILED/);
  await page.route('**/sandbox/invoke', (route) => route.abort(), { times: 1 });
  await button(app, 'Add Plan to favourites').click();
  await expect(app.getByText('Could not change your favourites')).toBeVisible();
  await expect(button(app, 'Add Plan to favourites')).toBeVisible();

  await page.route('**/sandbox/invoke', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(app, 'Create lens').click();
  await app.getByRole('textbox', { name: 'Name' }).fill('Once');
  await button(app, 'Create').click();
  await expect(app.getByRole('dialog')).toContainText('Lens got no answer from Atlassian');
  await button(app, 'Create').click();
  await expect(title(app)).toHaveText('Once');
  const { lenses } = await site.call('ann', 'listLenses', {});
  expect(lenses.map(({ name }) => name).sort()).toEqual(['Once', 'Plan']);
});

test('a link to a lens asks for it once, without waiting for the code of the grid', async ({
  page,
  app,
  site,
  open,
}) => {
  const { id } = await site.call('ann', 'createLens', { name: 'Plan' });
  const calls: string[] = [];
  page.on('request', (request) => {
    if (request.url().endsWith('/sandbox/invoke')) calls.push(request.postDataJSON().name);
  });
  const answered = page.waitForResponse('**/sandbox/invoke');
  const grid = page.waitForResponse('**/lens-page-*.js');
  await page.route('**/lens-page-*.js', (route) => answered.then(() => route.continue()));
  await Promise.all([open({ as: 'ann', path: `/lens/${id}` }), grid]);
  await expect(title(app)).toHaveText('Plan');
  expect(calls).toEqual(['openLens', 'listAnnouncements']);
});
