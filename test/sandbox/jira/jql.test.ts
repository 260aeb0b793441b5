import { expect, test } from 'vitest';
import { issue, startJira } from './small-site';

const { find, send } = startJira();
const MISSING_IDS = Array.from({ length: 30 }, (_, at) => 900 + at).join(', ');

test.each([
  ['project = help', 'HELP-1 HELP-2'],
  ['key in (app-10, 2, APP-404)', 'APP-2 APP-10'],
  [`id in (${MISSING_IDS}, APP-9) or parent IN(1,${MISSING_IDS})`, 'APP-2 APP-9'],
  [`summary ~ "in (${MISSING_IDS})"`, ''],
  ['id > 6', 'APP-12 HELP-2'],
  ['key > APP-9', 'APP-10 APP-11 APP-12'],
  ['type = Bug or type = Epic and priority = High', 'APP-10'],
  ['type in subTaskIssueTypes()', 'APP-9'],
  ['statusCategory = Done and resolution != Unresolved and component = web', 'APP-10'],
  ['priority >= High', 'APP-2 APP-11'],
  ['assignee != ann', 'APP-9'],
  ['not (assignee = currentUser() or labels is empty)', 'APP-9'],
  ['labels not in (a)', 'APP-9'],
  ['project = APP and parent in (APP-2, EMPTY) and type != Task', 'APP-1 APP-9 APP-10'],
  ['assignee in membersOf("g-leads")', 'APP-2'],
  ['sprint in openSprints() and sprint = One', 'APP-2'],
  ['level = Leads', 'APP-11'],
  ['summary ~ "crash"', 'APP-10'],
  ['text ~ "\\"sign in\\""', 'APP-1 APP-10'],
  ['summary ~ cra or summary ~ "signi*"', 'APP-1'],
  ['updated >= -2d', 'APP-10'],
  ['updated > startOfWeek() and updated < "2026/03/10 08:01"', 'APP-10'],
  ['updated > endOfMonth(-1) and updated <= endOfDay("-1d")', 'APP-10'],
  ['due = now() and due <= 2026-03-11', 'APP-1'],
  ['"Story Points" > 2', 'APP-2'],
  ['cf[10016] = 8', 'HELP-1'],
  ['Risk = High', 'APP-9'],
  ['filter = 50', 'APP-2'],
  ['parentEpic = APP-1', 'APP-1 APP-2 APP-9'],
  ['issue in portfolioChildIssuesOf("APP-1")', 'APP-2 APP-9'],
  ['issue in linkedIssues(APP-11, "is blocked by")', 'APP-2'],
])('%s finds what Jira would', (jql, keys) => {
  expect(find('ann', `${jql} ORDER BY key`)).toBe(keys);
});

test('priority sorts by rank with the highest first, and ties go by key, descending', () => {
  expect(find('ann', 'id < 6 ORDER BY priority')).toBe('APP-2 APP-11 APP-1 APP-10 APP-9');
  expect(find('ann', 'id < 4 ORDER BY assignee ASC')).toBe('APP-2 APP-9 APP-1');
});

test.each([
  ['ORDER BY key', 'Unbounded JQL queries are not allowed'],
  ['invalid query', /Expecting operator but got 'query'\..*\(line 1, character 9\)/],
  ['project = ', 'Expecting either a value, list or function before the end of the query.'],
  ['summary ~ "open', "The quoted string 'open' has not been completed."],
  ['(project = APP', "Expecting ')' before the end of the query."],
  [`id in (${MISSING_IDS}) key`, "Expecting either 'OR' or 'AND' but got 'key'. (line 1, character 158)"],
  ['labels = select', "'select' is a reserved JQL word"],
  ['summary = test', "The operator '=' is not supported by the 'summary' field."],
  ['sprint = openSprints()', "Operator '=' does not support a list value"],
  ['due > 2026-02-30', "Date value '2026-02-30' for field 'due' is invalid."],
  ['assignee = nobody()', "Unable to find JQL function 'nobody()'."],
  ['status was Done', 'does not support history'],
  ['filter = 51', 'cyclical reference'],
])('%s is refused in words', (jql, message) => {
  expect(find('ann', jql)).toMatch(message);
});

test.each([
  ['universe = 42', "Field 'universe' does not exist or you do not have permission to view it."],
  ['project = NOPE', "The value 'NOPE' does not exist for the field 'project'."],
  ['filter = 52', "A value with ID '52' does not exist for the field 'filter'."],
  ['id = 1 ORDER BY text', "Not able to sort using field 'text'."],
  ['id = 1 OR assignee in membersOf(gone)', "group 'gone'; the group does not exist"],
  ['issue in linkedIssues(5)', "Issue '5' could not be found"],
  ['parentEpic = 1', "Issue '1' could not be found"],
])('%s finds nothing without a word, and only a strict parse says why', (jql, message) => {
  const { jira, find, send } = startJira();
  expect(find('ann', jql)).toBe('');
  expect(send('ann', 'POST search/approximate-count', { jql }).body).toEqual({ count: 0 });
  expect(send('ann', 'POST jql/match', { issueIds: [1], jqls: [jql] }).body.matches).toEqual([
    { matchedIssues: [], errors: [] },
  ]);
  const [parsed] = send('ann', 'POST jql/parse?validation=strict', { queries: [jql] }).body.queries;
  const under = jql.startsWith('project') ? 'warnings' : 'errors';
  expect(parsed).toEqual({ query: jql, [under]: [expect.stringContaining(message)] });
  jira.switches.invalidQueryFailsSearch = true;
  expect(find('ann', jql)).toMatch(message);
});

test('switches make an unknown project an error of parsing, and let functions take ids', () => {
  const { find, send } = startJira({
    switches: { parseOnlyWarnsOfProjects: false, jqlFunctionsTakeIds: true },
  });
  expect(
    send('ann', 'POST jql/parse?validation=strict', { queries: ['project = NOPE'] }).body.queries,
  ).toEqual([{ query: 'project = NOPE', errors: [expect.any(String)] }]);
  expect(find('ann', 'issue in linkedIssues(5) AND parentEpic = 1')).toBe('APP-2');
});

test.each([
  'project in spacesWhereUserHasRole(8)',
  'project in projectsWhereUserHasPermission("Edit Issues")',
  'issue in watchedWorkItems()',
  'lastViewed is not EMPTY',
  'issue in childrenOfQuery("assignee = currentUser()")',
  '"filter" = 50',
])('%s depends on who asks', (jql) => {
  expect(find('ann', jql)).toMatch(/^(APP|HELP)-/);
  expect(find('ann', jql)).not.toBe(find('bob', jql));
});

test('a moved issue is still found by its former key', () => {
  const { jira, find } = startJira();
  jira.change({ issues: [{ id: '5', key: 'APP-50' }] });
  expect(find('ann', 'key = APP-11 OR issue in linkedIssues(APP-11)')).toBe('APP-50 APP-2');
});

test('parsing tells errors from warnings, and matching keeps to the issues named', () => {
  const queries = ['project = NOPE', 'nope = 1'];
  const [lenient, wrong] = send('ann', 'POST jql/parse?validation=warn', { queries }).body.queries;
  expect(lenient).toMatchObject({ warnings: [expect.any(String)], structure: { where: { operator: '=' } } });
  expect(wrong).toEqual({ query: 'nope = 1', errors: [expect.any(String)] });
  const { matches } = send('bob', 'POST jql/match', { issueIds: [1, 5, 7], jqls: ['project = APP'] }).body;
  expect(matches).toEqual([{ matchedIssues: [1], errors: [] }]);
});

test('pages hold 5,000 ids or 100 issues, cost a point each, and keep their order through changes', () => {
  const issues = Array.from({ length: 5_010 }, (_, at) => issue(at + 1, `BIG-${at + 1}`));
  const { jira, send } = startJira({}, { issues });
  const search = { jql: 'project = BIG ORDER BY key', maxResults: 5_000 };
  expect(send('app', 'POST search/jql', { ...search, fields: ['summary'] }).body.issues).toHaveLength(100);
  const first = send('app', 'POST search/jql', search);
  expect(first).toMatchObject({ points: 5_001, body: { isLast: false } });

  jira.change({ deleteIssues: ['BIG-1', 'BIG-5002'] });
  const { nextPageToken } = first.body;
  const { body } = send('app', 'POST search/jql', { ...search, nextPageToken });
  expect(body.issues.slice(0, 2)).toEqual([{ id: '5001' }, { id: '5003' }]);
  expect(body).toEqual({ issues: expect.any(Array), isLast: true });
  expect(send('app', 'POST search/jql', { jql: 'id > 1', nextPageToken }).status).toBe(400);
});

test('a lagging index knows the old version, but for the issues to reconcile', () => {
  const { jira, clock, find } = startJira({ switches: { searchLagSeconds: 30 } });
  jira.change({ issues: [{ id: '2', parent: null }, issue(20, 'APP-20', { parent: 'APP-1' })] });
  expect(find('ann', 'parent = APP-1')).toBe('APP-2');
  expect(find('ann', 'parent = APP-1', { reconcileIssues: [20] })).toBe('APP-20 APP-2');
  clock.now += 30_000;
  expect(find('ann', 'parent = APP-1')).toBe('APP-20');
});

test('switches make a hidden id fail a search, or every search come back empty', () => {
  const { jira, find } = startJira();
  expect(find('bob', 'id in (1, 5)')).toBe('APP-1');
  jira.switches.missingIssueFailsSearch = true;
  expect(find('bob', 'id in (1, 5)')).toBe("A value with ID '5' does not exist for the field 'id'.");
  jira.switches.searchAnswersNothing = true;
  expect(find('bob', 'id = 1')).toBe('');
});
