import { expect, expectAccessible } from '../support/browser';
import { buildLens, GRID_SITE, LensPage, test } from './lens-page';

test.use({ siteOptions: { site: { ...GRID_SITE, issues: GRID_SITE.issues.slice(0, 3) } } });

test('the panel shows each path to the issue, and its link lands on the row', async ({
  site,
  open,
  page,
  app,
}) => {
  const { lensId } = await buildLens(site, 'dev', 'APP-2 Now{APP-1{Inner{APP-2}}}');
  await open({ as: 'dev', issueKey: 'APP-2' });
  await expect(app.getByRole('link')).toHaveText([
    'Launch plan',
    'Top level',
    'Now › APP-1 Sign in with a passkey › Inner',
  ]);
  await expectAccessible(page);
  await app.getByRole('link', { name: /Inner/ }).click();
  const { grid } = new LensPage(page, app, lensId);
  await expect(grid.getByRole('row', { selected: true })).toHaveAttribute('aria-level', '4');
});

test('the panel says when it fails, and when no lens holds the issue', async ({
  open,
  page,
  app,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED/);
  await page.route('**/sandbox/invoke', (route) => route.abort());
  await open({ as: 'dev', issueKey: 'APP-1' });
  await expect(app.getByRole('alert')).toContainText('could not be loaded');
  await page.unroute('**/sandbox/invoke');
  await app.getByRole('button', { name: 'Try again' }).click();
  await expect(app.getByText('This issue is not in any lens that you can open.')).toBeVisible();
});

test('the panel drops an answer that belongs to another issue than the one on screen', async ({
  site,
  open,
  page,
  app,
}) => {
  await buildLens(site, 'dev', 'One{APP-1} Two{APP-2} Three{APP-3}');
  let issueKey = 'APP-1';
  await page.route('**/sandbox/bridge/context', (route) =>
    route.continue({ postData: { ...route.request().postDataJSON(), issueKey } }),
  );
  await page.route('**/sandbox/invoke', (route) => ((issueKey = 'APP-2'), route.continue()), { times: 1 });
  await open({ as: 'dev', issueKey: 'APP-2' });
  await expect(app.getByRole('link')).toHaveText(['Launch plan', 'Two']);
  issueKey = 'APP-3';
  await app.getByRole('link', { name: 'Launch plan', exact: true }).focus();
  await expect(app.getByRole('link')).toHaveText(['Launch plan', 'Three']);
});
