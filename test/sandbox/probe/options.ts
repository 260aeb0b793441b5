import type { SiteOptions } from '../../support/test-site';

export const probeOptions: SiteOptions = {
  app: __dirname,
  allowViolations: true,
  site: {
    users: [
      { id: 'ann', name: 'Ann Demo' },
      { id: 'bob', name: 'Bob Demo' },
    ],
    projects: [{ id: '100', key: 'APP', name: 'App', browse: ['user:ann'] }],
    issueTypes: [{ name: 'Story', level: 0 }],
    statuses: [{ name: 'Open', category: 'new' }],
    issues: [{ id: '1', key: 'APP-1', type: 'Story', summary: 'Sign <b>in</b>', status: 'Open' }],
  },
};
