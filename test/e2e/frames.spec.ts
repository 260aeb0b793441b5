import { expect, test } from '../support/browser';
import { manyIssues, smallSite } from '../support/small-site-file';

test.use({ siteOptions: { site: smallSite({ issues: manyIssues(40) }) } });

for (const frame of ['window', 'content']) {
  test(`all three modules are usable in a frame sized to the ${frame}`, async ({ site, page, open }) => {
    const lensWith = async (name, issues) => {
      const { id: lensId } = await site.call('admin', 'createLens', { name });
      if (issues > 0)
        await site.call('admin', 'addIssues', { lensId, keys: manyIssues(issues).map(({ key }) => key) });
      return lensId;
    };
    const lensId = await lensWith('Plan', 40);
    for (let n = 0; n < 20; n++) await lensWith(`Plan ${n + 10}`, Number(n < 4));
    const foot = async () => {
      const { y, height } = await page.locator('iframe').boundingBox();
      return Math.round(y + height);
    };

    const app = await open({ as: 'admin', path: `/lens/${lensId}?frame=${frame}` });
    await expect(app.getByRole('link', { name: 'APP-10', exact: true })).toBeInViewport();
    await expect.poll(foot).toBe(800);
    await page.setViewportSize({ width: 1280, height: 650 });
    await expect.poll(foot).toBe(650);
    await expect(app.getByText('40 issues')).toBeInViewport();

    await open();
    await app.getByRole('heading', { level: 1 }).hover();
    await expect(app.getByRole('link', { name: 'Plan 10' })).toBeAttached();
    await page.mouse.wheel(0, 5_000);
    await expect(app.getByRole('row').last()).toBeInViewport();

    await open({ moduleKey: 'lens-admin' });
    await expect(app.getByRole('row', { name: /Demo admin/ })).toBeInViewport();
    await expect.poll(foot).toBe(650);

    await open({ issueKey: 'APP-1' });
    await expect(app.getByRole('link', { name: 'Plan 13', exact: true })).toBeInViewport({ ratio: 1 });
  });
}
