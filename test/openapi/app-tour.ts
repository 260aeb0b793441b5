import type { TestSite } from '../support/site';

async function editAndCreate(site: TestSite, lensId: string) {
  const call = (name, payload) => site.call('lead', name, { lensId, ...payload });
  const issueId = site.jira.site().issues.find(({ key }) => key === 'WEB-2').id;
  await call('openLens', { fields: ['timeoriginalestimate', 'parent'] });
  await call('getEditScreen', { issueId });
  await call('getFullText', { issueId, field: 'description' });
  for (const [field, type] of [
    ['assignee', 'user'],
    ['labels', 'labels'],
    ['customfield_10020', 'sprint'],
  ])
    await call('searchOptions', { issueId, field, type, query: '' });
  await call('updateIssue', { issueKey: 'WEB-2', fields: { summary: 'Updated' } });
  await call('editIssues', { field: 'timeoriginalestimate', edits: [{ issueId, value: 3_600 }] });
  const { transitions } = await call('listTransitions', { issueId });
  const { to } = transitions.find(({ fields }) => fields.length === 0);
  await call('editIssues', { field: 'status', edits: [{ issueId, value: to }] });

  const otherId = site.jira.site().issues.find(({ key }) => key === 'PLAN-1').id;
  const [{ id: linkTypeId }] = (await call('listLinkTypes', {})).linkTypes;
  const link = { typeId: linkTypeId, fromId: issueId, toId: otherId };
  await call('relinkIssues', { changes: [{ issueId, add: link }] });
  await call('relinkIssues', { changes: [{ issueId, remove: link }] });
  await call('rankIssues', { issues: [{ issueId }], side: 'before', anchorId: otherId });

  const [{ id: projectId }] = (await call('searchCreatableProjects', { query: 'web' })).projects;
  const { types } = await call('listIssueTypes', { projectId });
  const typeId = types.find(({ name }) => name === 'Story').id;
  await call('getCreateScreen', { projectId, typeId });
  await call('createIssue', { projectId, typeId, summary: 'Created', place: {} });
}

/** Uses the app on the demo site so that it makes each of its Jira calls at least once. */
export async function tour(site: TestSite) {
  const { id: lensId } = await site.call('lead', 'createLens', { name: 'Tour' });
  const secured = site.jira.site().issues.filter(({ security }) => security);
  await site.call('lead', 'addIssues', {
    lensId,
    keys: ['PLAN-1', 'WEB-2', ...secured.map(({ key }) => key)],
  });
  for (const query of ['', 'basket total', 'web-3']) await site.call('lead', 'searchIssues', { query });
  await editAndCreate(site, lensId);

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

  await site.call('lead', 'getJqlVocabulary', {});
  await site.call('lead', 'suggestJqlValues', { field: 'project', typed: 'we' });
  await site.call('lead', 'previewJql', { jql: 'assignee = currentUser()' });
  await site.call('lead', 'listLinkTypes', {});
  await site.call('lead', 'listFields', {});
  for (const type of ['project', 'board', 'filter'] as const) {
    const [source] = (await site.call('lead', 'searchSources', { type, query: '' })).sources;
    await site.call('lead', 'createLensFrom', source);
  }
  for (const config of [
    { type: 'jql', jql: 'project = WEB ORDER BY priority' },
    { type: 'children' },
    { type: 'links', linkType: 'Blocks', direction: 'inward' },
    { type: 'filter', jql: 'statusCategory != Done' },
    { type: 'group', field: 'status' },
    { type: 'sort', field: 'priority', direction: 'asc' },
  ] as const) {
    const { rowId } = await site.call('penny', 'addGenerator', { lensId, config });
    await site.call('penny', 'getGenerator', { lensId, rowId });
  }
  await site.settle();
  await site.rows('penny', lensId);
  await site.call('penny', 'refreshLens', { lensId });
  await site.settle();

  await site.call('lead', 'openLens', { lensId, fields: ['fixVersions'] });
  site.change({ issues: [{ key: 'WEB-2', summary: 'Changed in Jira', fixVersions: ['Tour'] }] });
  await site.settle();
  site.change({ blockedProjects: ['OPS'] });
  await site.settle();
  // The hourly search, the daily run, and then a lens that has gone dormant.
  for (const seconds of [3_600, 86_400]) {
    await site.clock(seconds);
    await site.settle();
  }
  await site.clock(8 * 86_400);
  await site.settle();
  await site.rows('lead', lensId);
}
