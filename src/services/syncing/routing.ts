import { ALL_ASPECTS, CUSTOM, IDENTITY, LINKS, PARENT } from '../../core/generators/aspects';
import type { Hint } from '../../storage/hints';
import type { LensInUse, Watch } from '../../storage/lenses-in-use';

/** By author, the projects that their queries cover. */
export type Scopes = ReadonlyMap<string, ReadonlySet<string>>;

export const generates = ({ watches, children, links }: LensInUse): boolean =>
  watches.length > 0 || children || links;

const shares = ({ aspects = ALL_ASPECTS }: Hint, read: number): boolean => (aspects & read) !== 0;

/** The hint of an issue that has moved names no project, as it may have come from any. */
export const covers = ({ scoped, authorId = '' }: Watch, hint: Hint, scopes: Scopes): boolean =>
  !scoped || !hint.projectId || (scopes.get(authorId)?.has(hint.projectId) ?? false);

/** The lens's queries that could judge the issue otherwise now. */
export const watchesOf = ({ watches }: LensInUse, hint: Hint, scopes: Scopes): Watch[] =>
  watches.filter((watch) => shares(hint, watch.aspects) && covers(watch, hint, scopes));

export const extendsBy = ({ children, links }: LensInUse, hint: Hint): boolean =>
  (children && shares(hint, IDENTITY | PARENT)) || (links && shares(hint, IDENTITY | LINKS));

/** Whether the lens's rows could change. It follows from the event alone, never from what the lens holds or matches. */
export const mayRearrange = (lens: LensInUse, hint: Hint, scopes: Scopes): boolean =>
  extendsBy(lens, hint) ||
  (lens.ranked === true && shares(hint, CUSTOM)) ||
  watchesOf(lens, hint, scopes).length > 0;

/** Likewise, whether the lens could show the issue. Extenders reach into any project. */
export const mayShow = (lens: LensInUse, hint: Hint, scopes: Scopes): boolean =>
  lens.children || lens.links || lens.watches.some((watch) => covers(watch, hint, scopes));

export interface Ties {
  /** The conditions that the issue meets. */
  matches: readonly string[];
  holders: readonly string[];
  parentHolders: readonly string[];
}

/** Whether the changed issue could enter, leave or move in the lens. */
export function concerns(lens: LensInUse, hint: Hint, scopes: Scopes, ties: Ties): boolean {
  if (ties.holders.includes(lens.lensId)) return mayRearrange(lens, hint, scopes);
  if (lens.children && extendsBy(lens, hint) && ties.parentHolders.includes(lens.lensId)) return true;
  return watchesOf(lens, hint, scopes).some(
    ({ where = '', filter }) => !filter && ties.matches.includes(where),
  );
}
