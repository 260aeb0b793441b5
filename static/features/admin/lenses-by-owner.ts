import type { AdminLens } from '../../../src/contract/admin';

export interface OwnerGroup {
  owner: AdminLens['owner'];
  lenses: AdminLens[];
}

const { compare } = new Intl.Collator(undefined, { numeric: true });

const hasLeft = ({ status }: AdminLens['owner']): boolean => status === 'deactivated' || status === 'closed';

/** Owners who have left come first, as their lenses are the ones that need an admin. */
export function groupByOwner(lenses: readonly AdminLens[]): OwnerGroup[] {
  const groups = new Map<string, OwnerGroup>();
  for (const lens of [...lenses].sort((a, b) => compare(a.name, b.name))) {
    const group = groups.get(lens.owner.accountId) ?? { owner: lens.owner, lenses: [] };
    group.lenses.push(lens);
    groups.set(lens.owner.accountId, group);
  }
  return [...groups.values()].sort(
    ({ owner: a }, { owner: b }) => Number(hasLeft(b)) - Number(hasLeft(a)) || compare(a.name, b.name),
  );
}

export function findLenses(lenses: readonly AdminLens[], search: string, onlyLeft: boolean): AdminLens[] {
  const words = search.toLowerCase().split(/\s+/);
  return lenses.filter(({ name, owner }) => {
    const text = `${name} ${owner.name}`.toLowerCase();
    return (!onlyLeft || hasLeft(owner)) && words.every((word) => text.includes(word));
  });
}
