import type { SiteFile } from '../../../sandbox/jira/site-file';
import { createJira, type JiraOptions } from '../../../sandbox/jira/stand-in';

/** A Wednesday. */
export const NOW = Date.parse('2026-03-11T12:00:00Z');

const SCOPES = ['read:jira-work', 'write:jira-work', 'read:jira-user'];

export const issue = (id: number, key: string, rest = {}) => ({
  id: String(id),
  key,
  type: 'Task',
  summary: `Summary of ${key}`,
  status: 'To Do',
  created: '2026-01-01T09:00:00.000+0000',
  ...rest,
});

const SITE: SiteFile = {
  users: [
    { id: 'ann', name: 'Ann', groups: ['g-staff', 'g-leads'] },
    { id: 'bob', name: 'Bob', groups: ['g-staff'] },
    { id: 'cat', name: 'Cat' },
    { id: 'root', admin: true },
  ],
  projects: [
    {
      id: '1',
      key: 'APP',
      browse: ['role:7'],
      edit: ['group:g-leads', 'user:cat'],
      roles: { 7: ['group:g-staff'], 8: ['user:ann'] },
      securityLevels: { Leads: ['group:g-leads'] },
    },
    { id: '2', key: 'HELP', browse: ['reporter', 'user:ann'], teamManaged: true },
  ],
  sprints: [
    { id: 1, name: 'One', state: 'closed' },
    { id: 2, name: 'Two', state: 'active' },
    { id: 3, name: 'Three', state: 'future' },
  ],
  fields: [{ id: 'customfield_1', name: 'Risk', type: 'select', options: ['Low', 'High'] }],
  filters: [
    { id: '50', name: 'Mine', owner: 'ann', jql: 'assignee = currentUser()' },
    { id: '51', name: 'Loop', owner: 'ann', jql: 'filter = 51' },
    { id: '52', name: 'Private', owner: 'bob', jql: 'type = Bug', sharedWith: [] },
  ],
  issues: [
    issue(1, 'APP-1', { type: 'Epic', summary: 'Signing in', priority: 'Low', due: '2026-03-11' }),
    issue(2, 'APP-2', {
      parent: 'APP-1',
      priority: 'Highest',
      assignee: 'ann',
      labels: ['a', 'b'],
      points: 3,
      sprints: [1, 2],
    }),
    issue(3, 'APP-9', {
      type: 'Sub-task',
      parent: 'APP-2',
      assignee: 'bob',
      labels: ['b'],
      custom: { customfield_1: 'High' },
    }),
    issue(4, 'APP-10', {
      type: 'Bug',
      summary: 'Crashes on sign in',
      status: 'Done',
      components: ['Web'],
      updated: '2026-03-10T08:00:00Z',
    }),
    issue(5, 'APP-11', { security: 'Leads', priority: 'High' }),
    issue(6, 'HELP-1', { reporter: 'cat', points: 8 }),
    issue(7, 'HELP-2', { reporter: 'bob' }),
    issue(8, 'APP-12', { restrictedTo: ['8'] }),
  ],
  links: [{ type: 'Blocks', from: 'APP-2', to: 'APP-11' }],
};

export function startJira(options: Partial<JiraOptions> = {}, site = SITE) {
  const clock = { now: NOW };
  const jira = createJira(site, { now: () => clock.now, ...options });
  /** `send('ann', 'GET myself')`. The body is what would arrive as JSON. */
  function send(as: string, call: string, body?: unknown, scopes = SCOPES) {
    const [method = '', path] = call.split(' ');
    const actor = as === 'app' ? as : { accountId: as };
    const answer = jira.handle({ method, path: `/rest/api/3/${path}`, body, actor, scopes });
    return { ...answer, body: JSON.parse(JSON.stringify(answer.body ?? null)) };
  }
  /** The keys found, in order, or the first error. */
  function find(as: string, jql: string, rest = {}) {
    const { body } = send(as, 'POST search/jql', { jql, fields: ['key'], ...rest });
    return body.errorMessages?.[0] ?? body.issues.map(({ key }: { key: string }) => key).join(' ');
  }
  return { jira, clock, send, find };
}
