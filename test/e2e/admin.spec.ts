import type { FrameLocator } from '@playwright/test';
import { MAX_LENSES_PER_TRANSFER } from '../../src/contract/limits';
import { expect, expectAccessible, test } from '../support/browser';
import { smallSite } from './home-site';
import { buildLens, LensPage } from './lens-page';

const users = [...smallSite.users!, { id: 'ada', name: 'Ada Demo', admin: true }];
test.use({ siteOptions: { site: { ...smallSite, users } } });

const ADMIN_PAGE = { as: 'ada', moduleKey: 'lens-admin' };
const button = (app: FrameLocator, name: string) => app.getByRole('button', { name, exact: true });
const openTab = (app: FrameLocator, name: string) => app.getByRole('tab', { name }).click();

test('only an admin transfers a leaver’s lenses in batches and takes one over, on record', async ({
  page,
  app,
  site,
  open,
}) => {
  const many = MAX_LENSES_PER_TRANSFER + 1;
  await site.call('ann', 'createLens', { name: 'Private' });
  for (let at = 1; at <= many; at++) await site.call('bob', 'createLens', { name: `Plan ${at}` });
  site.change({ users: [{ id: 'bob', active: false }] });
  await open({ ...ADMIN_PAGE, as: 'ann' });
  await expect(app.getByRole('heading', { name: 'This page is for Jira admins' })).toBeVisible();

  await open(ADMIN_PAGE);
  await expect(app.getByRole('rowheader')).toHaveText([/Bob Demo.*Deactivated/, /Ann Demo/]);
  await app.getByRole('checkbox', { name: 'Select all' }).check();
  await app.getByRole('checkbox', { name: 'Only deactivated' }).click();
  await expect(app.getByRole('rowheader')).toHaveCount(1);
  await expectAccessible(page);
  await button(app, 'Transfer selected').click();
  await app.getByRole('combobox', { name: 'New owner' }).fill('ann');
  await app.getByRole('option', { name: 'Ann Demo' }).click();
  await button(app, 'Transfer').click();
  await expect(app.getByText(`Transferred ${many} lenses to Ann Demo`).first()).toBeVisible();
  expect((await site.call('ann', 'listLenses')).lenses.filter(({ mine }) => mine)).toHaveLength(many + 1);

  await app.getByRole('checkbox', { name: 'Only deactivated' }).click();
  await app.getByRole('textbox', { name: 'Search lenses and owners' }).fill('priv');
  await button(app, 'Take over Private').click();
  await expect(app.getByRole('dialog')).toContainText('This is recorded');
  await button(app, 'Take over').click();
  await expect(button(app, 'Open Private')).toBeVisible();
  await openTab(app, 'Audit trail');
  await expect(app.getByRole('row').nth(1)).toContainText('Ada Demo took the lens over as an adminPrivate');
});

test('an admin resyncs, accepts the outage risk, and posts a banner that is dismissed for good', async ({
  page,
  app,
  site,
  open,
}) => {
  await site.call('ann', 'createLens', { name: 'Plan' });
  site.change({ blockedProjects: ['HR'] });
  await site.settle();
  await open({ ...ADMIN_PAGE, theme: 'dark' });
  await openTab(app, 'Health');
  await expect(app.getByRole('table', { name: 'Blocked projects' })).toContainText('People');
  await expect(app.getByRole('meter')).toHaveCount(2);
  await expect(app.getByRole('table', { name: 'People using the most storage' })).toContainText('KB');
  await expectAccessible(page);
  await button(app, 'Resync').click();
  await expect(app.getByText('The resync is queued').first()).toBeVisible();

  await openTab(app, 'Settings');
  await app.getByText('Show unverified issues during').click();
  await expect(app.getByRole('dialog')).toContainText('projects that they cannot browse');
  expect(await site.call('ada', 'getSettings')).toEqual({ showUnverifiedInOutage: false });
  await button(app, 'Accept the risk').click();
  await expect(app.getByRole('checkbox', { name: 'Show unverified issues' })).toBeChecked();

  await openTab(app, 'Announcements');
  for (const message of ['Mistaken', '<b>Upgrade</b> on Friday']) {
    await app.getByRole('textbox', { name: 'Message' }).fill(message);
    await expect(app.getByRole('region', { name: 'Preview' })).toContainText(message);
    await button(app, 'Post').click();
    await expect(app.getByRole('region', { name: 'Preview' })).toBeHidden();
  }
  await button(app, 'Remove').last().click();
  await expect(app.getByText('Mistaken')).toBeHidden();

  await open({ as: 'ann' });
  await expect(app.getByRole('region', { name: 'Announcements' })).toHaveText(
    '<b>Upgrade</b> on FridayDismiss announcement',
  );
  await button(app, 'Dismiss announcement').click();
  await expect(app.getByRole('region', { name: 'Announcements' })).toBeHidden();
  await expect.poll(() => site.call('ann', 'listAnnouncements')).toEqual({ announcements: [] });
});

test('without a licence nothing is created or granted, but blocked rows and grants can be removed', async ({
  page,
  app,
  site,
  open,
}) => {
  const { lensId } = await buildLens(site, 'bob', 'APP-1 HR-1{APP-2}');
  await site.call('bob', 'grantAccess', { lensId, granteeType: 'user', granteeId: 'ann', level: 'edit' });
  await site.call('ada', 'postAnnouncement', { message: 'Renewal is under way', tone: 'warning' });
  await site.call('ann', 'createLens', { name: 'Plan' });
  site.change({ blockedProjects: ['HR'] });
  await site.settle();
  site.setLicense({ active: false });
  await open({ as: 'bob' });
  await expect(app.getByText('subscription is not active')).toBeVisible();
  await expect(button(app, 'Create lens')).toBeDisabled();

  await app.getByRole('link', { name: 'Launch plan' }).click();
  const lens = new LensPage(page, app, lensId);
  await lens.expectTree('APP-1');
  await expect(app.getByText('subscription is not active')).toBeVisible();
  await expectAccessible(page);
  await button(app, 'Discard hidden rows').click();
  await expect(app.getByRole('dialog')).toContainText('cannot be undone');
  await button(app, 'Discard for good').click();
  await lens.expectTree('APP-1 APP-2');
  await expect(button(app, 'Discard hidden rows')).toBeHidden();

  await button(app, 'Share').click();
  await expect(button(app, 'Remove Ann Demo')).toBeVisible();
  await expect(app.getByRole('dialog').getByRole('combobox')).toHaveCount(0);
  await button(app, 'Remove Ann Demo').click();
  await expect(app.getByText('This lens is private')).toBeVisible();
});
