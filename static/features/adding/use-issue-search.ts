import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Issue } from '../../../src/contract/issues';
import { unpackIssues } from '../../../src/core/issues/issue-page';
import { invoke } from '../../forge/bridge';
import { usePaused } from '../../ui/use-paused';

export interface IssueSearchResult {
  /** While `searching`, those of the search before. */
  issues: Issue[];
  searching: boolean;
  error: Error | null;
  retry: () => void;
}

export function useIssueSearch(typed: string): IssueSearchResult {
  const wanted = typed.trim();
  const query = usePaused(wanted);

  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['issue-search', query],
    queryFn: async () => unpackIssues(await invoke('searchIssues', { query })),
    placeholderData: keepPreviousData,
    // Kept only briefly, since Jira may stop showing an issue.
    staleTime: 30_000,
    gcTime: 30_000,
    refetchOnWindowFocus: false,
  });
  return {
    issues: error ? [] : (data ?? []),
    searching: isFetching || query !== wanted,
    error,
    retry: () => void refetch(),
  };
}
