import { startSite, type SiteOptions, type TestSite } from './site';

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

/** Rows as `Folder{APP-1,APP-2},APP-3`. */
export function shapeOf(rows: { depth: number; key?: string; title?: string }[]) {
  let depth = 0;
  const text = rows.map((row, at) => {
    const joint = row.depth > depth ? '{' : '}'.repeat(depth - row.depth) + (at > 0 ? ',' : '');
    depth = row.depth;
    return joint + (row.key ?? row.title);
  });
  return text.join('') + '}'.repeat(depth);
}

/** A new lens with the rows of `shape`. `row` gives each row's id by its key or name. */
export async function buildLens(site: TestSite, owner: string, shape = '', name = 'Plan') {
  const { id: lensId } = await site.call(owner, 'createLens', { name });
  const row: Record<string, string> = {};
  const path: string[] = [];
  let last = '';
  for (const token of shape.match(/[{}]|[^{},]+/g) ?? []) {
    const place = { lensId, parentId: path.at(-1) };
    if (token === '{') path.push(last);
    else if (token === '}') path.pop();
    else if (/^[A-Z]+-\d+$/.test(token)) {
      last = row[token] = (await site.call(owner, 'addIssues', { ...place, keys: [token] })).rowIds[0];
    } else last = row[token] = (await site.call(owner, 'addFolder', { ...place, name: token })).rowId;
  }
  return {
    lensId,
    row,
    shape: async (as = owner) => shapeOf((await site.rows(as, lensId)).rows),
    /** A resolver's data, called on this lens. */
    call: (resolver, payload = {}, as = owner) => site.call(as, resolver, { lensId, ...payload }),
    /** A resolver's envelope, called on this lens. */
    invoke: (resolver, payload = {}, as = owner) => site.invoke(as, resolver, { lensId, ...payload }),
  };
}

/** The small site with one lens of `ann`'s. */
export async function startLens(shape = '', options: SiteOptions = {}) {
  const site = await startSite({ site: smallSite(), ...options });
  return { site, ...(await buildLens(site, 'ann', shape)) };
}
