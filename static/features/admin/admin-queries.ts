import { queryOptions } from '@tanstack/react-query';
import type { AdminLens } from '../../../src/contract/admin';
import { invoke } from '../../forge/bridge';
import { queryClient } from '../../forge/query-client';

async function listAllLenses(): Promise<AdminLens[]> {
  const lenses: AdminLens[] = [];
  let after: string | undefined;
  do {
    const page = await invoke('listAllLenses', { after });
    lenses.push(...page.lenses);
    after = page.next ?? undefined;
  } while (after);
  return lenses;
}

export const allLensesQuery = queryOptions({
  queryKey: ['admin', 'lenses'],
  queryFn: listAllLenses,
  // Each page asks Jira about its owners, which costs points.
  refetchOnWindowFocus: false,
});

export const healthQuery = queryOptions({
  queryKey: ['admin', 'health'],
  queryFn: () => invoke('getHealth', {}),
});

export const settingsQuery = queryOptions({
  queryKey: ['admin', 'settings'],
  queryFn: () => invoke('getSettings', {}),
});

export const postedQuery = queryOptions({
  queryKey: ['admin', 'announcements'],
  queryFn: () => invoke('listPostedAnnouncements', {}),
});

/** A change that got no answer may have landed, so the query is read again either way. */
export const thenReload = <Result>(
  change: Promise<Result>,
  { queryKey }: { queryKey: readonly unknown[] },
): Promise<Result> => change.finally(() => queryClient.invalidateQueries({ queryKey }));
