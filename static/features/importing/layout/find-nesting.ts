import { isWhole, levelIn, outlineIn } from '../table/cell-values';
import { type Doubt, FLAT, type Nesting } from '../table/columns';
import { columnsNamed, hintsAt } from '../table/header-words';
import { findParents, isJiraId, type Parents } from './find-parents';
import type { Roles } from './find-roles';
import { indentFit, isDescent, levelsIn, outlineFit } from './nesting-shapes';
import { inWords, type Profile, shareOf, type Sheet } from './profile';

/** Excel's row outline stops here, and indents go on. */
const DEEPEST_GROUP = 7;

interface Candidate {
  by: Nesting['by'];
  profile: Profile;
  sure: boolean;
}

const MEANINGS: Partial<Record<Nesting['by'], string>> = {
  parent: 'name each row’s parent',
  level: 'give each row’s level',
  outline: 'hold outline numbers',
  indent: 'show the hierarchy by its indents',
};

function outlineCandidate(profile: Profile, { rows }: Sheet): Candidate | undefined {
  const fit = outlineFit(profile, rows.length);
  const isNested = shareOf(profile.sample, (cell) => (outlineIn(cell)?.length ?? 0) > 1) > 0;
  const named = hintsAt(profile.header, 'outline') && isNested && profile.wholes < 1;
  return fit || named ? { by: 'outline', profile, sure: named || fit === 'sure' } : undefined;
}

function levelCandidate(profile: Profile, { rows }: Sheet, roles: Roles): Candidate | undefined {
  const named = hintsAt(profile.header, 'level', 'outline');
  const isNumbered = shareOf(profile.sample, (cell) => isWhole(named ? levelIn(cell) : cell)) > 0.8;
  const levels = isNumbered ? levelsIn(rows, profile.at) : [];
  if (!isDescent(levels))
    return named && new Set(levels).size > 1 && profile.distinct < 1
      ? { by: 'level', profile, sure: false }
      : undefined;
  if (named) return { by: 'level', profile, sure: true };
  // Row numbers only go up, and so do those of phases or sprints.
  const comesBack = levels.some((level, at) => level < (levels[at - 1] ?? 0));
  if (!comesBack && (profile.distinct === 1 || levels[0] === levels[1])) return undefined;
  const leads = [...roles.key, ...roles.summary].every((at) => at > profile.at);
  const isLongPlan = roles.key.length === 0 && levels.length >= 20 && new Set(levels).size > 2;
  return { by: 'level', profile, sure: comesBack && (leads || isLongPlan) };
}

function candidatesIn(sheet: Sheet, roles: Roles): Candidate[] {
  const { profiles, rows } = sheet;
  // Jira's own export, known by its keys and ids, has a hierarchy only in its parents.
  const isFromJira = roles.key.length > 0 && profiles.some((one) => one.at === roles.id[0] && isJiraId(one));
  const open = profiles.filter(
    ({ at, header }) =>
      !roles.key.includes(at) &&
      (roles.summary.includes(at) || !hintsAt(header, 'field', 'link', 'parent')) &&
      (!isFromJira || hintsAt(header, 'level', 'outline')),
  );
  const indents = profiles.flatMap((profile): Candidate[] => {
    const fit = [...roles.summary, ...roles.key].includes(profile.at) && indentFit(rows, profile.at);
    return fit === 'sure' || (fit && !isFromJira) ? [{ by: 'indent', profile, sure: fit === 'sure' }] : [];
  });
  return [
    ...open.flatMap((profile) => outlineCandidate(profile, sheet) ?? []),
    ...indents,
    ...open.flatMap((profile) => levelCandidate(profile, sheet, roles) ?? []),
  ];
}

function doubtOf({ by, profile }: Candidate, chosen: Nesting): Doubt {
  const start = chosen.by === 'nothing' ? 'The rows come out flat, but' : 'Some rows have no parent, but';
  return {
    about: 'nesting',
    question: `${start} ${inWords(profile)} may ${MEANINGS[by]}. Does it?`,
    nesting: { by, columns: [...chosen.columns, profile.at] },
  };
}

/** Levels place a row only if the file is in the tree's order. A field that is merely called Level places none. */
function parentsTellMore(levels: number[], { targets }: Parents): boolean {
  if (targets.size === 0 || levels.every((level) => level === 1)) return false;
  const agrees = (level: number, row: number): boolean => {
    const parent = targets.get(row);
    return parent === undefined ? level === levels[0] : (levels[parent] ?? level - 1) === level - 1;
  };
  return !isDescent(levels) || levels.every(agrees);
}

/** The file's own tree wins over parents, since an exported lens or structure may show Jira's parent beside it. */
export function findNesting(sheet: Sheet, roles: Roles, doubts: Doubt[]): Nesting {
  const { headers, rows, profiles } = sheet;
  const level = profiles.find(({ at }) => at === columnsNamed(headers, 'level')[0]);
  const isOwnExport = headers.slice(0, 3).join() === 'Level,Issue key,Summary';
  const parents = findParents(sheet, roles);
  if (
    level?.sample.some((cell) => isWhole(levelIn(cell))) &&
    (isOwnExport || !parentsTellMore(levelsIn(rows, level.at), parents))
  )
    return { by: 'level', columns: [level.at] };
  const candidates = candidatesIn(sheet, roles);
  const sure = candidates.filter((one) => one.sure);
  const nestingOf = ({ by, profile }: Candidate): Nesting => ({ by, columns: [profile.at] });

  const groups = new Set(rows.map(({ group }) => group ?? 0));
  const finer = sure.find(({ by }) => by === 'outline' || (by === 'indent' && groups.has(DEEPEST_GROUP)));
  if (groups.size > 1) return finer ? nestingOf(finer) : { by: 'group', columns: [] };

  const possible = parents.possible.map((profile): Candidate => ({ by: 'parent', profile, sure: false }));
  const named = sure.find(({ by, profile }) => by === 'outline' && hintsAt(profile.header, 'outline'));
  if (named) return nestingOf(named);
  if (parents.sure.length > 0) {
    const nesting: Nesting = { by: 'parent', columns: parents.sure };
    const ofKeys = possible.filter(({ profile }) => profile.keys > 0.5);
    doubts.push(...ofKeys.slice(0, 3).map((one) => doubtOf(one, nesting)));
    return nesting;
  }
  if (sure[0]) return nestingOf(sure[0]);
  // Its values are no levels, and each row will say so.
  if (level) return { by: 'level', columns: [level.at] };
  doubts.push(...[...candidates, ...possible].slice(0, 3).map((one) => doubtOf(one, FLAT)));
  return FLAT;
}
