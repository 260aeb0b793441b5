import fc from 'fast-check';
import { buildLens, issue, smallSite } from '../support/small-site';

const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** A site, a grant to `bob` and a tree, all at random. `ann` owns the lens and sees every issue. */
export const world = fc.record({
  issues: fc.array(
    fc.record({
      project: fc.constantFrom('APP', 'APP', 'OPS', 'HELP'),
      lock: fc.constantFrom(undefined, undefined, undefined, 'security', 'restriction'),
      reporter: fc.constantFrom('ann', 'bob'),
      assignee: maybe(fc.constantFrom('bob', 'cat')),
      parent: maybe(fc.nat()),
      blocks: maybe(fc.nat()),
      points: fc.integer({ min: 1, max: 8 }),
    }),
    { minLength: 6, maxLength: 12 },
  ),
  rows: fc.array(
    fc.record({ issue: fc.option(fc.nat(), { freq: 3 }), parent: fc.option(fc.nat(), { freq: 3 }) }),
    {
      minLength: 6,
      maxLength: 14,
    },
  ),
  generators: fc.subarray(
    [
      { type: 'jql', jql: 'summary ~ summary ORDER BY key DESC' },
      { type: 'children' },
      { type: 'links', linkType: 'Blocks', direction: 'inward' },
      { type: 'filter', jql: 'cf[10034] > 2 OR key = APP-1' },
      { type: 'group', field: 'parent' },
      { type: 'group', field: 'labels' },
      { type: 'sort', field: 'customfield_10034', direction: 'desc' },
    ],
    { minLength: 3 },
  ),
  grantee: fc.constantFrom(['user', 'bob'], ['group', 'g-staff'], ['everyone', null]),
  level: fc.constantFrom('view', 'edit', 'control', 'control'),
  switches: fc.record({ permissionCheckHonoursSecurity: fc.boolean(), appSeesSecuredIssues: fc.boolean() }),
});

/** Worked out from the rules of the small site, apart from both Lens and the Jira stand-in. */
const bobSees = ({ project, lock, reporter, assignee }) =>
  !lock && (project === 'APP' || (project === 'HELP' && [reporter, assignee].includes('bob')));

/** The site file, with or without the issues that are hidden from `bob`, and the text that would give those away. */
export function siteOf({ issues }, withHidden: boolean) {
  const keys = issues.map(({ project }, at) => `${project}-${7_001 + at}`);
  const visible = new Set(keys.filter((_, at) => bobSees(issues[at])));
  const exists = (key) => key !== undefined && (withHidden || visible.has(key));
  const earlier = (n, at) => (n === undefined || at === 0 ? undefined : keys[n % at]);
  const entries = issues.map(({ lock, reporter, assignee, parent, points }, at) =>
    issue(keys[at], {
      ...{
        reporter,
        assignee,
        points,
        labels: [`label${7_001 + at}x`],
        components: [`Component ${7_001 + at}x`],
      },
      ...{ created: '2026-01-01T00:00:00.000Z', updated: '2026-01-01T00:00:00.000Z' },
      parent: exists(earlier(parent, at)) ? earlier(parent, at) : undefined,
      security: lock === 'security' ? 'Restricted' : undefined,
      restrictedTo: lock === 'restriction' ? ['10001'] : undefined,
    }),
  );
  const links = issues
    .map(({ blocks }, at) => ({ type: 'Blocks', from: keys[at], to: earlier(blocks, at) }))
    .filter(({ from, to }) => exists(from) && exists(to));
  const hidden = entries.filter(({ key }) => !visible.has(key));
  // A project's components are its configuration, which Jira offers whether or not an issue has them.
  const components = entries.flatMap((entry) => entry.components);
  const projects = smallSite().projects.map((project) => ({
    ...project,
    components,
    lastIssueNumber: 8_000,
  }));
  return {
    file: smallSite({
      projects,
      issues: [issue('APP-1'), ...entries.filter(({ key }) => exists(key))],
      links,
    }),
    keys,
    visible,
    hidden,
    secrets: hidden.flatMap(({ key, id, labels }) => [key, id, ...labels]),
  };
}

/** Builds the world's lens. Without the hidden issues it is the lens that `bob` must be unable to tell from it. */
export async function lensOf(
  site,
  { rows, generators, grantee, level },
  { keys, visible },
  withHidden: boolean,
) {
  const lens = await buildLens(site, 'ann', 'Folder,APP-1');
  const placed = [];
  for (const [at, row] of rows.entries()) {
    const parent = row.parent === null || at === 0 ? undefined : placed[row.parent % at];
    const key = row.issue === null ? undefined : keys[row.issue % keys.length];
    const entry = {
      name: key ?? `Folder ${at}.`,
      key,
      hidden: Boolean(parent?.hidden || (key && !visible.has(key))),
    };
    placed.push(entry);
    if (entry.hidden && !withHidden) continue;
    entry.id = key
      ? (await lens.call('addIssues', { parentId: parent?.id, keys: [key] })).rowIds[0]
      : (await lens.call('addFolder', { parentId: parent?.id, name: entry.name })).rowId;
  }
  for (const config of generators) await lens.call('addGenerator', { config });
  await lens.call('grantAccess', { granteeType: grantee[0], granteeId: grantee[1], level });
  return { ...lens, hiddenRows: placed.filter(({ hidden }) => hidden) };
}
