import type { FrameLocator } from '@playwright/test';
import { expect, expectAccessible, switchTheme, switchUser, test } from '../support/browser';
import { smallSite } from './home-site';
import { buildLens, LensPage } from './lens-page';

const ann = { id: 'ann', name: 'Ann Demo' };
const users = [ann, { id: 'bob', name: 'Bob Demo' }, { id: 'cat', name: 'Cat Demo', groups: ['g-crew'] }];
test.use({ siteOptions: { site: { ...smallSite, users, groups: [{ id: 'g-crew', name: 'crew' }] } } });

const button = (app: FrameLocator, name: string) => app.getByRole('button', { name, exact: true });
const grants = (app: FrameLocator) => app.getByRole('list', { name: 'Who has access' }).getByRole('listitem');

async function pick(app: FrameLocator, field: string, name: string) {
  await app.getByRole('combobox', { name: field }).fill(name);
  await app.getByRole('option', { name }).click();
}

async function chooseLevel(app: FrameLocator, menu: string, level: string) {
  await app.getByRole('button', { name: menu }).click();
  await app.getByRole('menuitemradio', { name: level }).click();
}

async function expectMenu(app: FrameLocator, items: string[]) {
  await button(app, 'Actions for Launch plan').click();
  await expect(app.getByRole('menuitem')).toHaveText(items);
}

test('the owner shares, a second person sees the permitted part, and loses it on a revoke', async ({
  page,
  context,
  app,
  site,
  open,
}) => {
  const { lensId } = await buildLens(site, 'bob', 'APP-1 HR-1{APP-2}');
  const path = `/lens/${lensId}`;
  const annPage = await context.newPage();
  const annApp = await open({ as: 'ann', path, page: annPage });
  await expect(annApp.getByRole('heading', { name: 'Lens not found' })).toBeVisible();

  await open({ as: 'bob', path });
  await button(app, 'Share').click();
  await expect(app.getByRole('combobox', { name: 'Add people' })).toBeFocused();
  await page.keyboard.type('ann');
  await expect(app.getByRole('option', { name: 'Ann Demo' })).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(grants(app)).toHaveText([/Bob Demo.*Owner/, /Ann Demo.*View only/]);
  await expectAccessible(page);

  await button(annApp, 'Re-check my access').click();
  await new LensPage(annPage, annApp, lensId).expectTree('APP-1');
  await expect(annApp.getByText('View only')).toBeVisible();
  await expect(annApp.getByRole('button', { name: /^(Share|Add issues|New folder|Undo)/ })).toHaveCount(0);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(annApp, 'Copy link').click();
  await expect(annApp.getByText('Link copied')).toBeVisible();
  expect(await annPage.evaluate(() => navigator.clipboard.readText())).toBe(annPage.url().split('?')[0]);
  await expectMenu(annApp, ['Duplicate', 'Copy link', 'Re-check my access']);

  await button(app, 'Remove Ann Demo').click();
  await expect(grants(app)).toHaveCount(1);
  await expect(annApp.getByRole('heading', { name: 'Lens not found' })).toBeVisible();
  await expect(annApp.getByText('APP-1')).toHaveCount(0);
});

test('several grantees are added at once, a person is checked, and the trail tells it in pages', async ({
  page,
  app,
  site,
  open,
}) => {
  const { id: lensId } = await site.call('bob', 'createLens', { name: 'Launch plan' });
  for (let n = 0; n < 50; n++) await site.call('bob', 'revokeAccess', { lensId, granteeType: 'everyone' });
  await open({ as: 'bob', theme: 'dark' });
  await button(app, 'Actions for Launch plan').click();
  await app.getByRole('menuitem', { name: 'Share' }).click();
  await app.getByRole('combobox', { name: 'Add people' }).fill('bob');
  await expect(app.getByRole('option', { name: 'Bob Demo' })).toBeDisabled();
  await page.keyboard.press('Escape');
  for (const name of ['crew', 'Ann Demo', 'Everyone']) await pick(app, 'Add people', name);
  await chooseLevel(app, 'Level to give', 'Can edit');
  site.change({ users: [{ ...ann, active: false }] });
  await button(app, 'Add').click();
  await expect(app.getByRole('alert')).toContainText(/Could not add Ann Demo.*deactivated/);
  site.change({ users: [{ ...ann, active: true }] });
  await button(app, 'Add').click();
  await expect(grants(app)).toHaveCount(4);
  await chooseLevel(app, 'Level of crew', 'Full control');
  await expect(app.getByText('Gave the group “crew” full control')).toBeVisible();

  await app.getByRole('tab', { name: 'Check a person' }).click();
  await pick(app, 'Person to check', 'Cat Demo');
  await expect(app.getByRole('tabpanel')).toContainText(/Cat Demo has full control.*the group “crew”/);
  await expectAccessible(page);

  await app.getByRole('tab', { name: 'Audit trail' }).click();
  const entries = app.getByRole('tabpanel').getByRole('row', { name: 'Bob Demo' });
  await expect(entries.first()).toContainText('Bob Demo gave the group “crew” full control');
  await expect(entries).toHaveCount(50);
  await button(app, 'Show older').click();
  await expect(entries).toHaveCount(54);
  await switchTheme(page, 'light');
  await expectAccessible(page);
});

test('an owner hands a lens over, then gives up control after a warning', async ({
  page,
  app,
  site,
  open,
}) => {
  const { lensId } = await buildLens(site, 'bob', 'APP-1');
  await site.call('bob', 'createLens', { name: 'Notes' });
  await site.call('bob', 'grantAccess', {
    lensId,
    granteeType: 'group',
    granteeId: 'g-crew',
    level: 'control',
  });
  await open({ as: 'bob', path: `/lens/${lensId}` });
  await button(app, 'Share').click();
  await button(app, 'Transfer ownership').click();
  await pick(app, 'New owner', 'Ann Demo');
  await button(app, 'Transfer').click();
  await expect(app.getByText('Ann Demo now owns “Launch plan”')).toBeVisible();

  await button(app, 'Share').click();
  await expect(grants(app).first()).toHaveText(/Ann Demo.*Owner/);
  await expect(button(app, 'Transfer ownership')).toHaveCount(0);
  await chooseLevel(app, 'Level of Bob Demo', 'Can edit');
  await button(app, 'Give up control').click();
  await expect(app.getByText('You now have edit access')).toBeVisible();
  await expect(button(app, 'Add issues')).toBeVisible();
  await expect(button(app, 'Share')).toHaveCount(0);
  await expectMenu(app, ['Rename', 'Edit description', 'Duplicate', 'Copy link', 'Re-check my access']);

  await app.getByRole('link', { name: 'Lenses' }).click();
  const listed = app.getByRole('table', { name: 'Lenses' }).locator('tbody tr');
  await button(app, 'Shared with me').click();
  await expect(listed).toHaveText([/Launch plan.*Ann Demo.*Can edit/]);
  await button(app, 'Owned by me').click();
  await expect(listed).toHaveText([/Notes.*Bob Demo.*Owner/]);

  site.faults({ jira: '503' });
  await switchUser(page, 'cat');
  await expect(app.getByRole('alert')).toContainText(
    'Lenses shared with your groups or roles may be missing',
  );
  site.faults({ jira: 'ok' });
  await button(app, 'Re-check my access').click();
  await app.getByRole('link', { name: 'Launch plan' }).click();
  await button(app, 'Share').click();
  await button(app, 'Remove crew').click();
  // The page hears of the revoke before the dialog has its answer.
  await page.route('**/sandbox/invoke', async (route) => {
    const response = await route.fetch();
    if (route.request().postDataJSON().name === 'revokeAccess')
      await app.getByRole('heading', { name: 'Lens not found' }).waitFor();
    await route.fulfill({ response });
  });
  await button(app, 'Give up control').click();
  await expect(app.getByText('You no longer have access to “Launch plan”')).toBeVisible();
  await expect(app.getByText('See your work as one tree')).toBeVisible();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
