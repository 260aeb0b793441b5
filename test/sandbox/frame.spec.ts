import type { Page } from '@playwright/test';
import { expect, expectAccessible, switchTheme, switchUser, test } from '../support/browser';
import { probeOptions } from './probe/options';

test.use({ siteOptions: probeOptions });

// An empty page with only the bridge takes the app's place, under the same policy.
test.beforeEach(({ context }) =>
  context.route('**/forge-cdn/index.html', async (route) => {
    const body =
      '<!doctype html><html lang="en"><title>Probe</title><script src="/sandbox/page/bridge.js"></script><body><main aria-label="App"><h1>Probe</h1></main>';
    await route.fulfill({ response: await route.fetch(), body });
  }),
);

const inApp = (page: Page, script: string) =>
  page
    .frameLocator('iframe')
    .getByText('Probe')
    .evaluate((_, source) => source, script)
    .then(() => page.frames()[1]!.evaluate(script));
const bridge = (page: Page, name: string, argument?: unknown) =>
  inApp(page, `__bridge.callBridge('${name}', ${JSON.stringify(argument)})`);

test('the switchers change the user and the tokens that the app gets', async ({ page, open }) => {
  await open();
  await switchUser(page, 'bob');
  expect(await bridge(page, 'getContext')).toMatchObject({ accountId: 'bob', moduleKey: 'page' });
  await bridge(page, 'enableTheming');
  const surface = () => inApp(page, "getComputedStyle(document.body).getPropertyValue('--ds-surface')");
  const light = await surface();
  await switchTheme(page, 'dark');
  expect(await surface()).not.toBe(light);
  await expectAccessible(page);
});

test("the app's history follows back, forward and a reload", async ({ page, open }) => {
  const attach = () =>
    inApp(page, "__bridge.callBridge('createHistory').then((made) => void (window.made = made))");
  const path = () => inApp(page, 'made.location.pathname + made.location.search');
  await open();
  await attach();
  await inApp(page, "made.push('/lens/1?view=2')");
  await page.goBack();
  await expect.poll(path).toBe('/');
  await page.goForward();
  await page.reload();
  await attach();
  expect(await path()).toBe('/lens/1?view=2');
});

test('the router opens an issue with its panel, for those who may see it', async ({
  page,
  context,
  open,
}) => {
  await open({ as: 'ann' });
  const [tab] = await Promise.all([
    context.waitForEvent('page'),
    bridge(page, 'navigate', { url: '/browse/APP-1', type: 'new-tab' }),
  ]);
  await expect(tab.getByRole('heading', { level: 1 })).toHaveText('Sign <b>in</b>');
  expect(await bridge(tab, 'getContext')).toMatchObject({ extension: { issue: { id: '1', key: 'APP-1' } } });
  await switchUser(tab, 'bob');
  await expect(tab.getByRole('heading', { level: 1 })).toHaveText('Issue not found');
  await bridge(page, 'navigate', { target: 'issue', issueKey: 'APP-1', type: 'same-tab' });
  await expect(page).toHaveURL(/browse\/APP-1$/);
});

test("a function's realtime message reaches the browser", async ({ page, open, site }) => {
  await open();
  await inApp(
    page,
    "__bridge.callBridge('subscribeRealtimeChannel', { channelName: 'c', isGlobal: true, onEvent: (flag) => __bridge.callBridge('showFlag', flag) })",
  );
  await site.invoke('ann', 'act', { action: 'publishGlobal', args: ['c', { id: 1, title: 'Changed' }] });
  await expect(page.getByRole('status')).toContainText('Changed');
});

test("Forge's policy stops an inline script", async ({ page, open, expectedErrors }) => {
  expectedErrors.push(/script-src/);
  await open();
  await inApp(
    page,
    "document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))",
  );
  expect(await inApp(page, 'window.ran')).toBeUndefined();
});
