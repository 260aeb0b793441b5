import type { TestSite } from '../support/site';

/** Uses the app on the demo site so that it makes each of its Jira calls at least once. */
export async function tour(site: TestSite) {
  const { id: lensId } = await site.call('lead', 'createLens', { name: 'Tour' });
  const secured = site.jira.site().issues.filter(({ security }) => security);
  await site.call('lead', 'addIssues', {
    lensId,
    keys: ['PLAN-1', 'WEB-2', ...secured.map(({ key }) => key)],
  });
  for (const query of ['', 'basket total', 'web-3']) await site.call('lead', 'searchIssues', { query });

  await site.call('lead', 'searchGrantees', { lensId, query: 'e' });
  for (const [granteeType, granteeId] of [
    ['user', 'guest'],
    ['group', 'g-support'],
    ['role', '10001:10001'],
  ] as const) {
    await site.call('lead', 'grantAccess', { lensId, granteeType, granteeId, level: 'view' });
  }
  await site.call('lead', 'listGrants', { lensId });
  await site.call('lead', 'checkPerson', { lensId, accountId: 'sunil' });
  await site.call('dev', 'listLenses', {});
  await site.rows('dev', lensId);
  await site.call('dev', 'recheckAccess', {});
  await site.rows('dev', lensId);
  await site.call('lead', 'searchGrantees', { lensId, query: 'penny', only: 'user' });
  await site.call('lead', 'revokeAccess', { lensId, granteeType: 'group', granteeId: 'g-support' });
  await site.call('lead', 'transferLens', { lensId, ownerId: 'penny' });
  await site.call('lead', 'listAudit', { lensId });
  await site.call('admin', 'getSettings', {});

  site.change({ issues: [{ key: 'WEB-2', summary: 'Changed in Jira' }] });
  await site.settle();
  await site.clock(8 * 86_400);
  await site.settle();
  await site.rows('lead', lensId);
}
