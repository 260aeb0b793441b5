import type { LensSummary } from '../../../src/contract/lenses';
import { LEVELS } from '../sharing/levels';

export type SortKey = 'favourite' | 'name' | 'owner' | 'level' | 'openedAt' | 'createdAt';

export interface Sort {
  key: SortKey;
  direction: 'ascending' | 'descending';
}

type Compare = (a: LensSummary, b: LensSummary) => number;

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

const ASCENDING: Record<SortKey, Compare> = {
  favourite: (a, b) => Number(a.favourite) - Number(b.favourite),
  name: (a, b) => collator.compare(a.name, b.name),
  owner: (a, b) => collator.compare(a.owner.name, b.owner.name),
  level: (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || Number(a.mine) - Number(b.mine),
  openedAt: (a, b) => (a.openedAt ?? 0) - (b.openedAt ?? 0),
  createdAt: (a, b) => a.createdAt - b.createdAt,
};

/** A first click gives A to Z, or the newest, the highest level and the favourites first; a second reverses that. */
export function nextSort(current: Sort, key: SortKey): Sort {
  const ascending =
    current.key === key ? current.direction === 'descending' : key === 'name' || key === 'owner';
  return { key, direction: ascending ? 'ascending' : 'descending' };
}

export function sortLenses(lenses: LensSummary[], { key, direction }: Sort): LensSummary[] {
  const sign = direction === 'ascending' ? 1 : -1;
  return [...lenses].sort(
    (a, b) => sign * ASCENDING[key](a, b) || ASCENDING.name(a, b) || ASCENDING.createdAt(a, b),
  );
}

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** Every word must be in the name, the description or the owner's name, whatever its case and accents. */
export function searchLenses(lenses: LensSummary[], search: string): LensSummary[] {
  const words = folded(search).split(/\s+/);
  return lenses.filter(({ name, description, owner }) => {
    const text = folded(`${name} ${description} ${owner.name}`);
    return words.every((word) => text.includes(word));
  });
}
