// Apart from the rest of the small site, because browser tests cannot import Vitest.

const PROJECT_BASE = { APP: 10_000, OPS: 200_000, HELP: 400_000 };

/** An issue of the small site, whose id follows from its key. */
export function issue(key: string, fields: object = {}) {
  const [project, number] = key.split('-');
  const id = String(PROJECT_BASE[project] + Number(number));
  return {
    id,
    key,
    type: 'Story',
    summary: `Summary of ${key}.`,
    status: 'Open',
    reporter: 'ann',
    ...fields,
  };
}

export const manyIssues = (count: number, fields: (n: number) => object = () => ({})) =>
  Array.from({ length: count }, (_, at) => issue(`APP-${at + 1}`, fields(at + 1)));

/**
 * Staff browse APP. Only leads browse OPS, and issues at the Restricted level. HELP is browsed by leads and by each
 * issue's reporter and assignee. `ann` is a lead; `bob` and `cat` are staff; `out` is neither.
 */
export function smallSite(overrides: object = {}) {
  const project = (id: string, key: string, browse: string[]) => ({
    id,
    key,
    name: `${key} project`,
    browse,
    edit: ['group:g-staff'],
    roles: { '10001': ['group:g-leads', 'user:cat'] },
    securityLevels: { Restricted: ['group:g-leads'] },
  });
  return {
    users: [
      { id: 'admin', name: 'Demo admin', groups: ['g-staff'], admin: true },
      { id: 'ann', name: 'Ann Demo', groups: ['g-staff', 'g-leads'] },
      { id: 'bob', name: 'Bob Demo', groups: ['g-staff'] },
      { id: 'cat', name: 'Cat Demo', groups: ['g-staff'] },
      { id: 'out', name: 'Outsider Demo', groups: [] },
    ],
    groups: [
      { id: 'g-staff', name: 'staff' },
      { id: 'g-leads', name: 'leads' },
    ],
    roles: [{ id: '10001', name: 'Developers' }],
    projects: [
      project('100', 'APP', ['group:g-staff']),
      project('200', 'OPS', ['group:g-leads']),
      project('300', 'HELP', ['group:g-leads', 'reporter', 'assignee']),
    ],
    issues: [
      ...manyIssues(8),
      issue('APP-9', { security: 'Restricted' }),
      issue('OPS-1'),
      issue('OPS-2'),
      issue('HELP-1'),
      issue('HELP-2', { reporter: 'bob' }),
    ],
    ...overrides,
  };
}
