import { expect, test } from '../support/browser';
import { issue, manyIssues, smallSite } from '../support/small-site-file';
import { buildLens, LensPage } from './lens-page';

test.use({ siteOptions: { site: smallSite({ issues: manyIssues(80) }) } });

for (const realtime of ['works', 'fails']) {
  test(`changes arrive without a reload, keeping scroll and selection, when realtime ${realtime}`, async ({
    page,
    app,
    site,
    open,
  }) => {
    const { lensId } = await buildLens(site, 'ann', '');
    const call = (name, payload, as = 'ann') => site.call(as, name, { lensId, ...payload });
    await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
    const { rowId } = await call('addGenerator', {
      config: { type: 'jql', jql: 'project = APP ORDER BY key DESC' },
    });
    await site.settle();
    if (realtime === 'fails')
      await page.route(/\/subscribe/, (route) =>
        route.fulfill({
          contentType: 'text/event-stream',
          body: 'event: refused\ndata: "RATE_LIMIT_EXCEEDED"\n\n',
        }),
      );
    await page.clock.install();
    const subscribing = () => page.waitForResponse(/\/subscribe/);
    await Promise.all([subscribing(), open({ as: 'ann', path: `/lens/${lensId}` })]);
    const lens = new LensPage(page, app, lensId);
    await lens.click('APP-80');
    await lens.press('End');
    await lens.click('APP-5');
    const position = await lens.row('APP-5').boundingBox();
    const arrives = async (counts: string) => {
      await site.settle();
      if (realtime === 'fails') await page.clock.fastForward('02:00');
      await expect(lens.footer).toContainText(counts);
      await lens.expectSelected('APP-5');
      await lens.expectKeyboardOn('APP-5');
      await expect.poll(() => lens.row('APP-5').boundingBox()).toEqual(position);
    };

    site.change({ issues: [issue('APP-81'), { key: 'APP-4', summary: 'Changed in Jira' }] });
    await arrives('81 issues');
    await expect(lens.row('APP-4')).toContainText('Changed in Jira');

    // By then the first token has been replaced.
    await Promise.all([subscribing(), page.clock.fastForward('31:00')]);
    await call('addFolder', { name: 'From Bob', beforeId: rowId }, 'bob');
    await arrives('1 folder');
  });
}
