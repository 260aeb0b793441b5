import { leadingKeyIn, meansNone, nameOf } from '../table/cell-values';
import { columnsNamed, hintsAt } from '../table/header-words';
import type { Roles } from './find-roles';
import { type Profile, shareOf, type Sheet } from './profile';

type Naming = keyof Roles;

/** A column whose values name other rows of the file. */
interface Reference {
  profile: Profile;
  by: Naming;
  /** From row to row, by index. */
  targets: Map<number, number>;
}

function hasCycle(targets: Map<number, number>): boolean {
  const reachedFrom = new Map<number, number>();
  for (const start of targets.keys()) {
    let row: number | undefined = start;
    for (; row !== undefined && !reachedFrom.has(row); row = targets.get(row)) reachedFrom.set(row, start);
    if (row !== undefined && reachedFrom.get(row) === start) return true;
  }
  return false;
}

function referencesIn({ rows, profiles }: Sheet, roles: Roles): Reference[] {
  const taken = [...roles.key, ...roles.summary, ...roles.id];
  const named = new Map<string, { row: number; by: Naming }>();
  for (const by of ['key', 'id', 'summary'] as const)
    for (const at of roles[by])
      rows.forEach(({ cells }, row) => {
        const name = nameOf(cells[at] ?? '');
        if (name && !named.has(name)) named.set(name, { row, by });
      });
  const find = (cell: string): { row: number; by: Naming } | undefined =>
    named.get(nameOf(cell)) ?? named.get(leadingKeyIn(cell) ?? '');
  return profiles.flatMap((profile): Reference[] => {
    const { at, sample, keys, header } = profile;
    const found = taken.includes(at) ? [] : sample.flatMap((cell) => find(cell) ?? []);
    const by = found[0]?.by;
    // An export may lack most of its parents, but a stray word that equals a summary means nothing.
    const needsMost = keys < 0.5 && !hintsAt(header, 'parent') && !(by === 'id' && isJiraId(profile));
    if (!by || (needsMost && found.length < sample.filter((cell) => !meansNone(cell)).length * 0.8))
      return [];
    // Some row has no parent, but every row has a type, and one of them may be called “Bug”.
    if (needsMost && by === 'summary' && profile.filled === rows.length && !sample.some(meansNone)) return [];
    const targets = new Map<number, number>();
    rows.forEach(({ cells }, row) => {
      const target = cells[at] ? find(cells[at])?.row : undefined;
      if (target !== undefined && (target !== row || by !== 'summary')) targets.set(row, target);
    });
    return targets.size > 0 ? [{ profile, by, targets }] : [];
  });
}

/** Row numbers, points and days are small. One spoilt cell must not cost a file its hierarchy. */
export const isJiraId = ({ wholes, sample }: Profile): boolean =>
  wholes >= 0.6 && !sample.some((cell) => Number(nameOf(cell)) <= 100);

/** Jira heads a link or a custom field as "kind (name)", in any language. */
const partsOf = (header: string): string[] => /^(.+?)\s*[(（](.+)[)）]$/.exec(header)?.slice(1) ?? [];

/** Jira repeats a link's column for each link, and gives each link two columns: one from either end. */
function isIssueLink({ profile, targets }: Reference, all: Reference[], { headers }: Sheet): boolean {
  const [, name] = partsOf(profile.header);
  const twins = headers.filter((other) => other === profile.header || (name && partsOf(other)[1] === name));
  const mirrors = (other: Reference): boolean =>
    shareOf([...other.targets], ([from, to]) => targets.get(to) === from) > 0.5;
  return (profile.header !== '' && twins.length > 1) || all.some(mirrors);
}

function isSurelyParent(one: Reference, all: Reference[], sheet: Sheet): boolean {
  const { profile, by, targets } = one;
  // Jira writes a parent several ways, side by side.
  const agrees = (other: Reference): boolean =>
    other.by !== by && shareOf([...targets], ([from, to]) => other.targets.get(from) === to) === 1;
  if (all.some(agrees)) return true;
  if (by !== 'key') return false;
  // Of custom fields, those that hold a key are Epic Link and Parent Link.
  const [kind] = partsOf(profile.header);
  return (
    kind !== undefined && sheet.profiles.some(({ header, keys }) => keys === 0 && partsOf(header)[0] === kind)
  );
}

/** The nearest parent comes first: a subtask's own, then Epic Link or Parent Link. A title says least. */
function closenessOf({ header, keys, wholes }: Profile): number {
  if (keys < 0.5 && wholes < 0.5 && !hintsAt(header, 'epic')) return 3;
  if (hintsAt(header, 'epic', 'parentLink') || (keys >= 0.5 && partsOf(header).length > 0)) return 2;
  return keys >= 0.5 ? 0 : 1;
}

export interface Parents {
  /** The columns that hold parents, in the order to try them. */
  sure: number[];
  /** From row to row, by index, as those columns have it. */
  targets: Map<number, number>;
  /** Those that may hold parents. */
  possible: Profile[];
}

export function findParents(sheet: Sheet, roles: Roles): Parents {
  const chosen = columnsNamed(sheet.headers, 'parent');
  const all = referencesIn(sheet, roles);
  const possible: Reference[] = [];
  for (const one of all) {
    const { at, header } = one.profile;
    if (chosen.includes(at)) continue;
    const hinted = hintsAt(header, 'parent', 'epic');
    if (hinted && !hintsAt(header, 'link') && !/[(（].*child/i.test(header)) {
      if (hintsAt(header, 'parent') || !hasCycle(one.targets)) chosen.push(at);
    } else if (hasCycle(one.targets)) continue;
    else if (hinted) possible.push(one);
    else if (hintsAt(header, 'level', 'link') || (one.by === 'id' && hintsAt(header, 'field'))) continue;
    // Jira writes links as keys, and only parents as ids.
    else if (one.by === 'id' && roles.key.length > 0 && isJiraId(one.profile)) chosen.push(at);
    else if (isIssueLink(one, all, sheet) || hintsAt(header, 'children')) continue;
    else if (isSurelyParent(one, all, sheet)) chosen.push(at);
    else possible.push(one);
  }
  const filled = chosen.flatMap((at) => sheet.profiles.find((profile) => profile.at === at) ?? []);
  // Without the rows' own ids, a column of ids says nothing that a column of keys or titles beside it does not.
  const isSpare = ({ at, wholes }: Profile): boolean =>
    wholes === 1 &&
    !all.some(({ profile }) => profile.at === at) &&
    roles.id.length === 0 &&
    filled.some(
      (other) => other.wholes < 1 && sheet.rows.every(({ cells }) => !cells[at] === !cells[other.at]),
    );
  const sure = filled
    .filter((profile) => !isSpare(profile))
    .sort((a, b) => closenessOf(a) - closenessOf(b))
    .map(({ at }) => at);
  const addsParents = ({ targets }: Reference): boolean =>
    [...targets.keys()].some((row) => !sure.some((at) => sheet.rows[row]?.cells[at]));
  const targetsOf = (at: number): [number, number][] => [
    ...(all.find(({ profile }) => profile.at === at)?.targets ?? []),
  ];
  return {
    sure,
    targets: new Map(sure.toReversed().flatMap(targetsOf)),
    possible: possible.filter(addsParents).map(({ profile }) => profile),
  };
}
