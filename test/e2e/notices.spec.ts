import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { expect, test } from '../support/browser';
import { issue, manyIssues, smallSite } from '../support/small-site-file';
import { buildLens, LensPage } from './lens-page';

const chain = manyIssues(60, (n) => (n > 1 ? { parent: `APP-${n - 1}` } : {}));

test.use({
  siteOptions: { site: smallSite({ issues: [...chain, issue('OPS-1', { description: 'urgent' })] }) },
});

test('a tree that is too deep is marked as partial', async ({ site, open }) => {
  const { lensId } = await buildLens(site, 'ann', '');
  for (const config of [{ type: 'children' }, { type: 'jql', jql: 'key = APP-1' }])
    await site.call('ann', 'addGenerator', { lensId, config });
  const app = await open({ as: 'ann', path: `/lens/${lensId}` });
  await expect(app.getByText('This is a partial result')).toBeVisible();
  await expect(app.locator('footer')).toContainText('50 issues');
});

test('an outage that holds up changes and a column is told of, and both come after it', async ({
  page,
  site,
  open,
}) => {
  const { lensId } = await buildLens(site, 'ann', 'OPS-1');
  await site.rows('ann', lensId);
  const columns = [...STANDARD_VIEW.columns, { kind: 'field', id: 'description', field: 'description' }];
  await site.call('ann', 'saveOwnView', {
    lensId,
    viewId: 'standard',
    config: { ...STANDARD_VIEW, columns },
  });
  site.faults({ jira: '503' });
  site.change({ issues: [{ key: 'OPS-1', summary: 'Changed meanwhile' }] });
  await site.settle(10);

  const lens = new LensPage(page, await open({ as: 'ann', path: `/lens/${lensId}` }), lensId);
  const delayed = lens.app.getByText('the latest changes in Jira may not show yet');
  const missing = lens.app.getByText('lack values that could not be fetched');
  await expect(delayed).toBeVisible();
  await expect(missing).toBeVisible();
  await expect(lens.row('OPS-1')).toContainText('Summary of OPS-1');

  site.faults({ jira: 'ok' });
  await lens.button('Try again').first().click();
  await expect(lens.row('OPS-1')).toContainText(/Changed meanwhile.*urgent/);
  await expect(delayed.or(missing)).toHaveCount(0);
});
