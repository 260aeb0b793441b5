import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Issue } from '../../src/contract/issues';
import { unpackIssues } from '../../src/tree/issue-page';
import { invoke } from '../bridge';

/** Each search costs Jira points, so it waits for a pause in the typing. */
const PAUSE_MS = 250;

export interface IssueSearchResult {
  /** While `searching`, those of the search before. */
  issues: Issue[];
  searching: boolean;
  error: Error | null;
  retry: () => void;
}

export function useIssueSearch(typed: string): IssueSearchResult {
  const wanted = typed.trim();
  const [query, setQuery] = useState(wanted);
  useEffect(() => {
    const timer = setTimeout(() => setQuery(wanted), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);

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
