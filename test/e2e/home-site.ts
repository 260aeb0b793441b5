import type { SiteFile } from '../../sandbox/jira/site-file';

const issue = (id: number, key: string, summary: string) => ({
  id: String(10_000 + id),
  key,
  type: 'Story',
  summary,
  status: 'Open',
});

/** Ann sees APP and not HR. */
export const smallSite: SiteFile = {
  users: [
    { id: 'ann', name: 'Ann Demo' },
    { id: 'bob', name: 'Bob Demo' },
  ],
  projects: [
    { id: '100', key: 'APP', name: 'App', browse: ['user:ann', 'user:bob'] },
    { id: '101', key: 'HR', name: 'People', browse: ['user:bob'] },
  ],
  issueTypes: [{ name: 'Story', level: 0 }],
  statuses: [{ name: 'Open', category: 'new' }],
  issues: [
    issue(1, 'APP-1', 'Checkout by card'),
    issue(2, 'APP-2', 'Checkout by invoice'),
    issue(3, 'APP-3', 'Receipts in <b>bold</b>'),
    issue(4, 'APP-4', 'Refunds'),
    issue(5, 'HR-1', 'Checkout staff salaries'),
  ],
};
