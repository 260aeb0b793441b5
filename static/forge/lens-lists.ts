import { queryOptions } from '@tanstack/react-query';
import { byName, latestTrashed } from '../../src/contract/lens-order';
import { invoke } from './bridge';
import { queryClient } from './query-client';
import { navigate } from './routing';

/** A long list comes in parts. A lens whose sharing changes meanwhile may be in two of them. */
async function whole<Part extends { lenses: { id: string }[]; next?: string }>(
  ask: (after?: string) => Promise<Part>,
): Promise<Part> {
  let list = await ask();
  while (list.next !== undefined) {
    const { lenses, next } = await ask(list.next);
    const had = new Set(list.lenses.map(({ id }) => id));
    list = { ...list, lenses: [...list.lenses, ...lenses.filter(({ id }) => !had.has(id))], next };
  }
  return list;
}

export const lensesQuery = queryOptions({
  queryKey: ['lens-lists', 'lenses'],
  queryFn: async () => {
    const { lenses, notices } = await whole((after) => invoke('listLenses', { after }));
    return { lenses: lenses.sort(byName), notices };
  },
});

export const trashQuery = queryOptions({
  queryKey: ['lens-lists', 'trash'],
  queryFn: async () => (await whole((after) => invoke('listTrash', { after }))).lenses.sort(latestTrashed),
});

/** Resolves once the list on screen is current. One that is not on screen is dropped, so it never shows stale. */
export function refreshLists(): Promise<void> {
  queryClient.removeQueries({ queryKey: ['lens-lists'], type: 'inactive' });
  return queryClient.invalidateQueries({ queryKey: ['lens-lists'] });
}

export function openNewLens(lensId: string): void {
  navigate({ page: 'lens', lensId });
  void refreshLists();
}
