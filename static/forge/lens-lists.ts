import { queryOptions } from '@tanstack/react-query';
import { invoke } from './bridge';
import { queryClient } from './query-client';
import { navigate } from './routing';

export const lensesQuery = queryOptions({
  queryKey: ['lens-lists', 'lenses'],
  queryFn: () => invoke('listLenses', {}),
});

export const trashQuery = queryOptions({
  queryKey: ['lens-lists', 'trash'],
  queryFn: async () => (await invoke('listTrash', {})).lenses,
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
