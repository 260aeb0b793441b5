import { queryOptions } from '@tanstack/react-query';
import { HOUR } from '../../src/contract/time';
import { invoke } from './bridge';

/** For the lists that a Jira admin changes, which is seldom. Each costs Jira points to fetch. */
export const SELDOM_CHANGES = { staleTime: HOUR, gcTime: HOUR, refetchOnWindowFocus: false } as const;

export const fieldsQuery = queryOptions({
  queryKey: ['fields'],
  queryFn: async () =>
    (await invoke('listFields', {})).fields.toSorted((a, b) => a.name.localeCompare(b.name)),
  ...SELDOM_CHANGES,
});
