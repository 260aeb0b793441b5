import { expect, it } from 'vitest';
import { proxyError } from '../../../sandbox/host/platform-call';
import { when } from '../../support/interceptors';
import { startSite } from '../../support/site';
import { smallSite, startLens } from '../../support/small-site';

it.each(['NEEDS_AUTHENTICATION_ERR', 'AUTH_TYPE_UNAVAILABLE'])('logs %s by its code', async (code) => {
  const { site, invoke } = await startLens();
  site.intercept(when({ kind: 'jira' }, () => proxyError(401, code)));
  expect(await invoke('addIssues', { keys: ['APP-1'] })).toMatchObject({ code: 'JIRA_UNAVAILABLE' });
  expect(site.errorLog()).toContain(`"code":"${code}"`);
});

it('logs what Realtime reports in errors, and the change is still made', async () => {
  const { site, call, shape } = await startLens();
  await site.rows('ann', (await site.call('ann', 'listLenses')).lenses[0].id);
  const errors = [{ message: 'CHANNEL_NAME_MISMATCH' }];
  site.intercept(when({ kind: 'realtime' }, () => ({ status: 200, body: { errors } })));
  await call('watchLens');
  await call('addFolder', { name: 'Kept' });
  expect(site.errorLog()).toContain('"code":"CHANNEL_NAME_MISMATCH"');
  expect(await shape()).toBe('Kept');
});

it('takes any 409 for a key that is taken', async () => {
  const site = await startSite({ site: smallSite(), install: false });
  const taken = { status: 409, body: { code: 'KEY_ALREADY_EXISTS', message: 'Taken.' } };
  site.intercept((call, next) =>
    JSON.stringify(call.body ?? '').includes('FAIL_IF_EXISTS') ? taken : next(),
  );
  expect(await site.invoke('ann', 'listLenses')).toMatchObject({ code: 'SETTING_UP' });
  expect(site.errorLog()).toBe('');
});

it('answers each schedule with a status', async () => {
  const { site } = await startLens('APP-1');
  const before = site.meters().invocations;
  await site.clock(8 * 86_400);
  expect(site.meters().invocations - before).toBe(3);
  expect(site.errorLog()).toBe('');
});
