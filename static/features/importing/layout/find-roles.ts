import { isLink, isWhole, leadingKeyIn, whole } from '../table/cell-values';
import type { Columns, Doubt } from '../table/columns';
import { columnsNamed, hintsAt } from '../table/header-words';
import { inWords, type Profile, shareOf, type Sheet } from './profile';

export type Roles = Omit<Columns, 'nesting'>;

function findKey({ headers, rows, profiles }: Sheet, doubts: Doubt[]): number[] {
  const [named] = columnsNamed(headers, 'key');
  const own = profiles.find(({ at }) => at === named);
  if (named !== undefined && (!own || own.keys > 0)) return [named];
  const summaries = columnsNamed(headers, 'summary').slice(0, 1);
  // A row's own key is in the column with the most different keys. Links and parents leave gaps and repeat.
  const worth = ({ filled, distinct, keys }: Profile): number => filled * distinct * keys;
  const [best] = profiles
    .filter(
      ({ at, keys, header }) => keys >= 0.5 && !summaries.includes(at) && !hintsAt(header, 'parent', 'link'),
    )
    .filter((one) => worth(one) > rows.length * 0.9 || !hintsAt(one.header, 'epic', 'field'))
    .sort((a, b) => worth(b) - worth(a));
  if (!best) return named === undefined ? [] : [named];
  if (best.distinct < 0.7) {
    const question = `Lens took ${inWords(best)} for the rows’ own keys, although they repeat. Is that right?`;
    doubts.push({ about: 'key', question });
  }
  return [best.at];
}

const isPhrase = (cell: string): boolean =>
  /\p{L}/u.test(cell) &&
  cell.length <= 255 &&
  !isLink(cell) &&
  !isWhole(cell) &&
  !/\n|\d[/:-]\d+[/:-]\d|\d[/ -]\p{L}{3,4}\.?[/ -]\d|^\S+@\S+$|^[\da-f:-]{20,}$|^\d\|/u.test(cell);

function findSummary({ headers, rows, profiles }: Sheet, key: number[], doubts: Doubt[]): number[] {
  const named = columnsNamed(headers, 'summary').filter((at) => !key.includes(at));
  // Microsoft Project has a Summary too, which says Yes or No in its own language.
  const isFlag = ({ sample }: Profile): boolean =>
    new Set(sample).size <= Math.min(2, sample.length - 1) &&
    sample.every((cell) => /^[\p{L}\p{M}]{1,6}$/u.test(cell));
  const [first, other] = named.flatMap((at) => profiles.find((one) => one.at === at && !isFlag(one)) ?? []);
  if (first) return [other && first.wholes === 1 && first.distinct < 1 ? other.at : first.at];
  const isUnfilled = !profiles.some(({ at }) => named.includes(at));
  if (named.length > 0 && (key.length > 0 || isUnfilled)) return named.slice(0, 1);
  const scoreOf = ({ at, header, sample, distinct, filled }: Profile): number =>
    ((shareOf(sample, isPhrase) * distinct * filled) / rows.length) *
    (hintsAt(header, 'field', 'parent', 'link') ? 0.6 : 1) *
    (shareOf(sample, (cell) => /^[\w.-]*\d$|^\d+ ?\p{L}+\??$/u.test(cell)) > 0.8 ? 0.5 : 1) *
    // Jira puts the summary just before the key, or just after the key and id.
    (at === 0 && key[0] === 1 && headers.length > 0 ? 1.05 : 1) *
    (1 + 0.2 * shareOf(sample, (cell) => /\s|\P{ASCII}{4}/u.test(cell))) *
    (rows.slice(0, 100).some(({ indents }) => (indents?.[at] ?? 0) > 1) ? 1.3 : 1) *
    0.98 ** Math.min(at, 15);
  const parents = columnsNamed(headers, 'parent');
  const [best, second] = profiles
    .filter(
      ({ at, keys, wholes }) => !key.includes(at) && !parents.includes(at) && keys < 0.5 && wholes < 0.6,
    )
    .map((profile) => ({ profile, score: scoreOf(profile) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  if (!best) return named.slice(0, 1);
  const namesFolders = rows.some(({ cells }) => !key.some((at) => cells[at]));
  if (namesFolders && second && second.score > best.score * 0.9) {
    const question = `Lens took the rows’ names from ${inWords(best.profile)}. Should it be ${inWords(second.profile)}?`;
    doubts.push({ about: 'summary', question });
  }
  return [best.profile.at];
}

function findIds({ headers, rows, profiles }: Sheet, taken: number[]): number[] {
  const free = profiles.filter(({ at }) => !taken.includes(at));
  const named = columnsNamed(headers, 'id').find((at) => free.some((one) => one.at === at));
  const mayBeId = ({ header, distinct, filled, sample, wholes }: Profile): boolean =>
    distinct === 1 &&
    filled > Math.min(rows.length * 0.8, rows.length - 2) &&
    !hintsAt(header, 'parent', 'link', 'field', 'level') &&
    (wholes >= 0.6 || sample.every((cell) => /^[\w.-]*\d$/.test(cell)));
  // Of several, the one that other columns refer to most, so not a column of row numbers.
  const mentions = ({ at, sample }: Profile): number => {
    const ids = new Set(sample.map(whole));
    const counts = free.map((other) =>
      other.at === at || other.filled === rows.length
        ? 0
        : other.sample.filter((cell) => ids.has(whole(cell))).length,
    );
    return Math.max(0, ...counts);
  };
  const [best] = free
    .filter((one) => one.at === named || mayBeId(one))
    .slice(0, 10)
    .map((one) => ({
      at: one.at,
      worth: mentions(one) + (one.at === named ? 0.9 : taken[0] === one.at - 1 ? 0.5 : 0),
    }))
    .sort((a, b) => b.worth - a.worth);
  const epicNames = free.filter(({ header }) => hintsAt(header, 'epicName')).map(({ at }) => at);
  return [...(best && best.worth > 0 ? [best.at] : []), ...epicNames];
}

/** Finds the columns that say what each row is. */
export function findRoles(sheet: Sheet, doubts: Doubt[]): Roles {
  const [only, other] = sheet.profiles;
  if (only && !other && sheet.headers.length === 0) {
    const isMixed =
      only.keys < 1 &&
      (only.keys < 0.5 ||
        only.sample.some((cell) => !isLink(cell) && !/\d/.test(cell)) ||
        sheet.rows.some(({ indents }) => indents?.[only.at]));
    return {
      key: only.sample.some(leadingKeyIn) ? [only.at] : [],
      summary: isMixed ? [only.at] : [],
      id: [],
    };
  }
  const key = findKey(sheet, doubts);
  const summary = findSummary(sheet, key, doubts);
  const id = findIds(sheet, [...key, ...summary]);
  // A sheet made by hand may have "APP-1 Sign in", or a link, where others have a name.
  const hasKeys = ({ at, sample }: Profile): boolean =>
    summary.includes(at) &&
    shareOf(sample, (cell) => /^[A-Z[]{2}|^http/.test(cell) && leadingKeyIn(cell)) >= 0.5;
  return { key: key.length === 0 && sheet.profiles.some(hasKeys) ? summary : key, summary, id };
}
