import AxeBuilder from '@axe-core/playwright';
import { test as base, type BrowserContext, expect, type FrameLocator, type Page } from '@playwright/test';
import { runInBackground } from '../../sandbox/host/time-passing';
import { type Assets, loadAssets } from '../../sandbox/server/assets';
import { frameData } from '../../sandbox/server/frame-page';
import { serve } from '../../sandbox/server/server';
import { type SiteOptions, TestSite } from './test-site';

export { expect };

export interface Visit {
  as?: string;
  theme?: 'light' | 'dark';
  /** Within the module, such as `/lens/abc`. */
  path?: string;
  /** The default is the global page. */
  moduleKey?: string;
  /** Opens this issue's page instead, with the app's issue panel as the frame. */
  issueKey?: string;
  /** Another tab, from `context.newPage()`. */
  page?: Page;
}

interface Fixtures {
  siteOptions: SiteOptions;
  site: TestSite;
  sandboxUrl: string;
  app: FrameLocator;
  open: (visit?: Visit) => Promise<FrameLocator>;
  /** Console errors that this test brings about on purpose. Push patterns onto it. */
  expectedErrors: RegExp[];
}

let assets: Promise<Assets> | undefined;

async function watchForErrors(context: BrowserContext) {
  const errors: string[] = [];
  context.on('weberror', (error) => errors.push(error.error().stack ?? String(error.error())));
  context.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
      console.error(`CSP violation: ${violatedDirective} blocked ${blockedURI} in ${sourceFile}`),
    ),
  );
  return errors;
}

export const test = base.extend<Fixtures>({
  siteOptions: [{ demoLenses: true }, { option: true }],

  site: async ({ siteOptions }, use, info) => {
    const site = await TestSite.start(siteOptions);
    const stop = runInBackground(() => site.host);
    await use(site);
    stop();
    if (info.status !== info.expectedStatus) console.error(site.errorLog());
    await site.close();
  },

  sandboxUrl: async ({ site, context }, use) => {
    const server = await serve(() => site.host, await (assets ??= loadAssets()), 0);
    await use(server.url);
    // Before the server goes, or the pages would report the lost connection.
    await Promise.all(context.pages().map((page) => page.close()));
    await server.close();
  },

  expectedErrors: [
    async ({ context }, use) => {
      const errors = await watchForErrors(context);
      const expected: RegExp[] = [];
      await use(expected);
      const unexpected = errors.filter((error) => !expected.some((pattern) => pattern.test(error)));
      expect(unexpected, 'console errors and CSP violations').toEqual([]);
    },
    { auto: true },
  ],

  app: ({ page }, use) => use(page.frameLocator('iframe')),

  open: ({ site, sandboxUrl, page: firstPage }, use) =>
    use(async ({ as, theme, path = '', moduleKey, issueKey, page = firstPage } = {}) => {
      const { modules, users } = frameData(site.host);
      if (as && !users.some(({ id }) => id === as)) throw new Error(`The site has no active user ${as}.`);
      const module = modules.find(({ key }) => !moduleKey || key === moduleKey);
      const url = new URL(issueKey ? `/browse/${issueKey}` : module?.path + path, sandboxUrl);
      if (as) url.searchParams.set('as', as);
      if (theme) url.searchParams.set('theme', theme);
      await page.goto(url.href);
      return page.frameLocator('iframe');
    }),
});

/** Reloads the page as that account, at the same address. */
export async function switchUser(page: Page, accountId: string) {
  const user = page.getByRole('combobox', { name: 'User' });
  await user.fill(accountId);
  await Promise.all([page.waitForEvent('load'), user.press('Enter')]);
}

export async function switchTheme(page: Page, theme: 'light' | 'dark') {
  await page.getByRole('combobox', { name: 'Theme' }).selectOption(theme);
  await expect(page.frameLocator('iframe').locator('html')).toHaveAttribute('data-color-mode', theme);
}

/** Fails on any finding of axe, in the app or the frame around it. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)}\n${failureSummary}`),
  );
  expect(findings).toEqual([]);
}
