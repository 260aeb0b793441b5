import { leadingKeyIn, nameOf } from '../table/cell-values';
import type { Columns, Doubt } from '../table/columns';
import { columnsNamed, hintsAt } from '../table/header-words';
import type { Line } from '../table/table';
import type { Roles } from './find-roles';
import { isDescent, SAMPLE } from './nesting-shapes';
import { inWords, type Profile, type Sheet } from './profile';

/** Whether each row stands one column right of its parent, and has nothing before it or, if they may, its ancestors. */
function isStaircase(rows: Line[], run: number[], mayRepeat: boolean): boolean {
  const path: string[] = [];
  const levels: number[] = [];
  for (const { cells } of rows) {
    const level = run.findLastIndex((at) => cells[at]);
    const before = run.slice(0, level).map((at) => nameOf(cells[at] ?? ''));
    const repeats = mayRepeat && before.every((cell, step) => cell === path[step]);
    if (level < 0 || (before.some(Boolean) && !repeats)) return false;
    path[level] = nameOf(cells[run[level] ?? 0] ?? '');
    levels.push(level);
  }
  return levels[0] === 0 && isDescent(levels);
}

/** Neighbouring columns of text, one for each level. */
function staircaseIn({ headers, rows, profiles }: Sheet, roles: Roles): number[] | undefined {
  const named = columnsNamed(headers, 'summary');
  const sample = rows.slice(0, SAMPLE);
  for (const [first, { wholes }] of profiles.slice(0, 10).entries()) {
    let found: number[] | undefined;
    const run: number[] = [];
    for (const { at, header } of wholes < 0.5 ? profiles.slice(first, first + 50) : []) {
      if (at !== (run.at(-1) ?? at - 1) + 1 || (found && hintsAt(header, 'field'))) break;
      run.push(at);
      // Namesakes beside a note look like a parent that is repeated.
      const mayRepeat = roles.key.every((one) => run.includes(one)) && !named.includes(run[0] ?? -1);
      if (isStaircase(sample, run, mayRepeat)) found = [...run];
    }
    if (found?.some((at) => [...roles.key, ...roles.summary].includes(at))) return found;
  }
  return undefined;
}

/** Columns such as Epic or Phase, just before the rows' own, whose values each stand for several rows. */
function tiersIn({ profiles, rows }: Sheet, own: number): Profile[] {
  const tiers: Profile[] = [];
  for (let at = own - 1; ; at--) {
    const profile = profiles.find((one) => one.at === at);
    if (!profile || !hintsAt(profile.header, 'tier') || profile.wholes > 0) break;
    tiers.unshift(profile);
  }
  const different = new Set(tiers[0]?.sample).size;
  return different > 1 && different < rows.length ? tiers : [];
}

/** The columns of a file that has one for each level. Where it only may have, this adds a question. */
export function findSteps(sheet: Sheet, roles: Roles, doubts: Doubt[]): Columns | undefined {
  const steps = staircaseIn(sheet, roles);
  const isStep = (at: number): boolean => steps?.includes(at) ?? false;
  const hasKeys = sheet.profiles.some(({ at, sample }) => isStep(at) && sample.some(leadingKeyIn));
  // A key for issues beside a summary for folders also makes two steps.
  const isKeyAndSummary =
    steps?.length === 2 &&
    [...roles.key, ...roles.summary].filter(isStep).length === 2 &&
    sheet.headers.length > 0;
  const named = columnsNamed(sheet.headers, 'summary').filter((at) => !isStep(at));
  if (steps && !isKeyAndSummary && (hasKeys || named.length === 0)) {
    const key = roles.key.filter((at) => !isStep(at));
    return {
      key: key.length === 0 && hasKeys ? steps : key,
      summary: named.length > 0 ? roles.summary : steps,
      id: [],
      nesting: { by: 'steps', columns: steps },
    };
  }
  const own = Math.min(...roles.key, ...roles.summary);
  const tiers = tiersIn(sheet, own);
  if (tiers[0])
    doubts.push({
      about: 'nesting',
      question: `The rows come out flat, but ${inWords(tiers[0])} may be a level above them. Is it?`,
      nesting: { by: 'steps', columns: [...tiers.map(({ at }) => at), own] },
    });
  return undefined;
}
