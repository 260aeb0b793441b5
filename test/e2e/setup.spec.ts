import { expect, expectAccessible, test } from '../support/browser';
import { gate, when } from '../support/interceptors';
import { smallSite } from './home-site';

test.use({ siteOptions: { site: smallSite, install: false } });

test('someone who comes seconds after the install sees "setting up", and then the app', async ({
  page,
  app,
  site,
  open,
}) => {
  const migration = gate();
  site.intercept(when({ kind: 'sql', text: /CREATE TABLE/ }, migration.interceptor));
  const installed = site.install();
  await migration.reached;

  await open({ as: 'ann' });
  await expect(app.getByRole('heading', { level: 1 })).toHaveText('Setting up Lens');
  await expectAccessible(page);

  migration.open();
  await installed;
  await expect(app.getByRole('button', { name: 'Create an empty lens' })).toBeVisible();
  await expect(app.getByRole('heading', { level: 1 })).toHaveText('Lenses');
});
