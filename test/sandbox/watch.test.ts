import { expect, test } from 'vitest';
import { throttle, when } from '../support/interceptors';
import { shapeOf, startLens } from '../support/small-site';

test('a watched page follows the lens, and shows no rows once its grant is revoked', async () => {
  const { site, lensId, call } = await startLens('Work{APP-1}');
  await expect(site.watch('bob', lensId)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  const grantee = { granteeType: 'user', granteeId: 'bob' };
  await call('grantAccess', { ...grantee, level: 'view' });
  const page = await site.watch('bob', lensId);
  expect(shapeOf(page().rows)).toBe('Work{APP-1}');

  await call('addFolder', { name: 'Later' });
  await expect
    .poll(() => page(1), { timeout: 10_000 })
    .toMatchObject({ rows: [{ title: 'Later' }], notices: [], failures: 0 });

  await call('revokeAccess', grantee);
  await expect.poll(page, { timeout: 10_000 }).toEqual({ rows: [], notices: [], failures: 1 });
});

test('a page that finds the site at its limit asks again later, and shows no error', async () => {
  const { site, lensId, call } = await startLens('Work');
  const page = await site.watch('ann', lensId);
  const throttleOnce = when({ kind: 'sql', times: 1 }, throttle);
  const asks = new Set();
  site.intercept((one, next) => {
    if (one.invocation.name !== 'followLens') return next();
    asks.add(one.invocation);
    return throttleOnce(one, next);
  });
  await call('addFolder', { name: 'Later' });
  await expect
    .poll(() => page(1), { timeout: 20_000 })
    .toMatchObject({ rows: [{ title: 'Later' }], failures: 0 });
  expect(asks.size).toBeGreaterThan(1);
});
