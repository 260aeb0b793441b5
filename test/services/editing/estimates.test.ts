import { expect, it } from 'vitest';
import { issue, smallSite, startLens } from '../../support/small-site';

const HOUR = 3_600;
const { id: issueId } = issue('APP-1');
const inCell = (field) => ['editIssues', { field, edits: [{ issueId, value: HOUR }] }];
const byApi = (timetracking) => ['updateIssue', { issueKey: 'APP-1', fields: { timetracking } }];

it.each([
  [inCell('timeestimate'), [8, 1]],
  [inCell('timeoriginalestimate'), [1, 5]],
  [byApi({ remainingEstimate: '1h' }), [8, 1]],
  [byApi({ originalEstimate: '1h' }), [1, 5]],
])('leaves the other estimate as it is: %j', async ([name, payload], hours) => {
  const issues = [issue('APP-1', { originalEstimate: 8 * HOUR, remainingEstimate: 5 * HOUR })];
  const { site, call } = await startLens('APP-1', { site: smallSite({ issues }) });
  await call(name, payload);
  const [{ originalEstimate, remainingEstimate }] = site.jira.site().issues;
  expect([originalEstimate / HOUR, remainingEstimate / HOUR]).toEqual(hours);
});
