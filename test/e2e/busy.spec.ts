import { expect, expectAccessible, test } from '../support/browser';
import { smallSite } from './home-site';

test.use({ siteOptions: { site: smallSite, skipWaits: false } });

test('someone who comes amid a crowd is told that Lens is busy, and the lens opens by itself', async ({
  page,
  app,
  site,
  open,
}) => {
  const { id: lensId } = await site.call('ann', 'createLens', { name: 'Plan' });
  // The crowd takes its turns just before the page's first call.
  await page.route(
    '**/sandbox/invoke',
    async (route) => {
      await Promise.all(
        Array.from({ length: 45 }, () => site.invoke('ann', 'openLens', { lensId, queue: {} })),
      );
      await route.continue();
    },
    { times: 1 },
  );
  await open({ as: 'ann', path: `/lens/${lensId}` });
  const heading = app.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Lens is busy');
  await expect(app.getByText(/About \d+ seconds? to go/)).toBeVisible();
  await expectAccessible(page);
  await expect(heading).toHaveText('Plan', { timeout: 30_000 });
});
