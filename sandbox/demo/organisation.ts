import type { Entry, SiteFile } from '../jira/site-file';
import { SECURITY_LEVEL } from './backlog';

const STAFF = 'group:g-staff';
const LEADS = 'group:g-leads';
const PARTNERS = 'group:g-partners';
const [ADMINISTRATORS, DEVELOPERS] = ['10002', '10001'];
export const MARKETING_ROLE = '10003';

const person = (id: string, name: string, ...groups: string[]): Entry<'users'> => ({
  id,
  name,
  groups: ['staff', ...groups].map((group) => `g-${group}`),
});

const users: Entry<'users'>[] = [
  person('lead', 'Lena Lead', 'leads', 'engineering', 'security'),
  person('dev', 'Devi Developer', 'engineering'),
  { ...person('admin', 'Adam Admin', 'leads'), admin: true },
  { id: 'guest', name: 'Gus Guest', groups: ['g-partners'], browseUsers: false },
  person('wanda', 'Wanda Webb', 'engineering'),
  person('felix', 'Félix Frontend', 'engineering'),
  person('mo', 'Mo Mobile', 'engineering'),
  person('andrea', 'Andrea Android', 'engineering'),
  person('penny', 'Penny Payments', 'engineering', 'leads'),
  person('otto', 'Otto Ops', 'engineering', 'security'),
  person('quinn', 'Quinn Quality', 'engineering'),
  person('mara', 'Mara Marketing', 'marketing'),
  person('cody', 'Cody Copywriter', 'marketing'),
  person('sunil', 'Sunil Support', 'support'),
  { ...person('alma', 'Alma Alumna'), active: false },
];

/** Who works on each project's issues. */
export const TEAMS: Record<string, string[]> = {
  PLAN: ['lead', 'penny', 'admin'],
  WEB: ['dev', 'wanda', 'felix', 'quinn'],
  APP: ['mo', 'andrea', 'dev', 'quinn'],
  PAY: ['penny', 'felix', 'lead'],
  OPS: ['otto', 'dev', 'lead'],
  MKT: ['mara', 'cody'],
  HELP: ['sunil'],
};

/** When each version is released, in days from today. */
export const RELEASE_DAYS = { '4.0': -56, '4.1': -14, '4.2': 35, '5.0': 126 };
export const VERSIONS = Object.keys(RELEASE_DAYS);
const SIMPLE_STATUSES = ['To Do', 'In Progress', 'Done'];

const software = (id: string, key: string, name: string, components: string[]): Entry<'projects'> => ({
  id,
  key,
  name,
  components,
  browse: [STAFF],
  edit: [`role:${DEVELOPERS}`, LEADS],
  admins: [`role:${ADMINISTRATORS}`],
  roles: { [ADMINISTRATORS]: ['user:lead'], [DEVELOPERS]: ['group:g-engineering'] },
  issueTypes: ['Epic', 'Story', 'Task', 'Bug', 'Sub-task'],
  versions: VERSIONS,
  releasedVersions: VERSIONS.slice(0, 2),
});

export const PROJECTS: Entry<'projects'>[] = [
  {
    id: '10000',
    key: 'PLAN',
    name: 'Company roadmap',
    browse: [STAFF, PARTNERS],
    edit: [LEADS],
    issueTypes: ['Initiative'],
    statuses: SIMPLE_STATUSES,
  },
  {
    ...software('10001', 'WEB', 'Web shop', ['Basket', 'Catalogue', 'Account', 'Design system']),
    browse: [STAFF, PARTNERS],
  },
  software('10002', 'APP', 'Mobile apps', ['iOS', 'Android', 'Notifications']),
  {
    ...software('10003', 'PAY', 'Payments', ['Gateway', 'Ledger', 'Fraud checks']),
    browse: [`role:${DEVELOPERS}`, LEADS],
    roles: { [ADMINISTRATORS]: ['user:penny'], [DEVELOPERS]: ['user:penny', 'user:felix'] },
  },
  {
    ...software('10004', 'OPS', 'Platform', ['Databases', 'Logistics', 'Monitoring', 'Build']),
    securityLevels: { [SECURITY_LEVEL]: ['group:g-security'] },
  },
  {
    id: '10005',
    key: 'MKT',
    name: 'Marketing',
    teamManaged: true,
    browse: [STAFF, PARTNERS],
    edit: [`role:${MARKETING_ROLE}`],
    admins: ['user:mara'],
    roles: { [MARKETING_ROLE]: ['group:g-marketing', 'user:lead'] },
    issueTypes: ['Epic', 'Task', 'Sub-task'],
    statuses: SIMPLE_STATUSES,
  },
  {
    id: '10006',
    key: 'HELP',
    name: 'Customer requests',
    browse: ['reporter', 'assignee', 'user:lead'],
    edit: [STAFF],
    issueTypes: ['Task'],
    statuses: SIMPLE_STATUSES,
  },
];

export const FIELDS = {
  risk: { id: 'customfield_10100', name: 'Risk', type: 'select', options: ['Low', 'Medium', 'High'] },
  markets: {
    id: 'customfield_10101',
    name: 'Markets',
    type: 'multiselect',
    options: ['UK', 'Ireland', 'Netherlands'],
  },
  value: { id: 'customfield_10102', name: 'Business value', type: 'number' },
  budget: { id: 'customfield_10103', name: 'Budget', type: 'number' },
  launch: { id: 'customfield_10104', name: 'Target launch', type: 'date' },
  firstSeen: { id: 'customfield_10105', name: 'First seen', type: 'datetime' },
  owner: { id: 'customfield_10106', name: 'Product owner', type: 'user' },
  reviewers: { id: 'customfield_10107', name: 'Reviewers', type: 'users' },
  flag: { id: 'customfield_10108', name: 'Feature flag', type: 'text' },
  notes: { id: 'customfield_10109', name: 'Release notes', type: 'paragraph' },
  design: { id: 'customfield_10110', name: 'Design link', type: 'url' },
  severity: {
    id: 'customfield_10111',
    name: 'Severity',
    type: 'radio',
    options: ['Minor', 'Major', 'Critical'],
  },
  flagged: { id: 'customfield_10021', name: 'Flagged', type: 'checkboxes', options: ['Impediment'] },
  campaignBudget: { id: 'customfield_10112', name: 'Budget', type: 'number', projectId: '10005' },
  testRuns: { id: 'customfield_10113', name: 'Test runs', type: 'other' },
} satisfies Record<string, Entry<'fields'>>;

export const ORGANISATION = {
  users,
  groups: ['staff', 'leads', 'engineering', 'security', 'marketing', 'support', 'partners'].map((name) => ({
    id: `g-${name}`,
    name,
  })),
  roles: [
    { id: DEVELOPERS, name: 'Developers' },
    { id: ADMINISTRATORS, name: 'Administrators' },
    { id: MARKETING_ROLE, name: 'Members' },
  ],
  projects: PROJECTS,
  fields: Object.values(FIELDS),
  issueTypes: [
    { name: 'Initiative', level: 2 },
    { name: 'Epic', level: 1 },
    ...['Story', 'Task', 'Bug'].map((name) => ({ name, level: 0 })),
    { name: 'Sub-task', level: -1 },
  ],
  statuses: [
    { name: 'Backlog', category: 'new' },
    { name: 'To Do', category: 'new' },
    { name: 'In Progress', category: 'indeterminate' },
    { name: 'In Review', category: 'indeterminate' },
    { name: 'Done', category: 'done' },
  ],
  filters: [
    {
      id: '10010',
      name: 'Open bugs',
      owner: 'quinn',
      jql: 'type = Bug AND resolution IS EMPTY ORDER BY priority DESC',
    },
    { id: '10011', name: 'Current sprints', owner: 'lead', jql: 'sprint IN openSprints() ORDER BY Rank' },
    {
      id: '10012',
      name: 'My open work',
      owner: 'dev',
      jql: 'assignee = currentUser() AND statusCategory != Done',
    },
    {
      id: '10013',
      name: 'Overdue',
      owner: 'lead',
      jql: 'due < startOfDay() AND resolution IS EMPTY ORDER BY due ASC',
      sharedWith: [LEADS],
    },
  ],
} satisfies SiteFile;
