import { useQuery } from '@tanstack/react-query';
import type { JqlVocabulary } from '../../../src/contract/generators';
import { MINUTE } from '../../../src/contract/time';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { SELDOM_CHANGES } from '../../forge/fields-query';
import { counted } from '../../ui/counted';
import { usePaused } from '../../ui/use-paused';
import { fieldAt, type Spot, type Suggestion, suggestionsAt } from './jql-completion';

/** Longer than a search's pause: most of what is half typed is an error. */
export const CHECK_AFTER_MS = 600;
const MOST_SUGGESTIONS = 50;
const MAX_TYPED_LENGTH = 200;
const NO_VOCABULARY: JqlVocabulary = { fields: [], functions: [] };

/** Jira's verdict on a query: its errors, or else words for how many issues it finds. */
export function useJqlCheck(text: string): { problem?: string; status: string } {
  const wanted = text.trim();
  const jql = usePaused(wanted, CHECK_AFTER_MS);
  const { data, error } = useQuery({
    queryKey: ['jql-preview', jql],
    queryFn: () => invoke('previewJql', { jql }),
    enabled: jql !== '',
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  if (wanted === '') return { status: 'For example: issuetype = Epic AND statusCategory != Done' };
  if (jql !== wanted || (!data && !error)) return { status: 'Checking with Jira…' };
  if (!data) return { status: `The query could not be checked. ${errorMessage(error)}` };
  if (data.count === null) return { status: '', problem: data.errors.join(' ') };
  return {
    status:
      data.count === 0
        ? 'Jira finds no issues for you now'
        : `Jira finds about ${counted(data.count, 'issue')}`,
  };
}

export function useJqlSuggestions(spot: Spot): { suggestions: Suggestion[]; failed: boolean } {
  const vocabulary = useQuery({
    queryKey: ['jql-vocabulary'],
    queryFn: () => invoke('getJqlVocabulary', {}),
    ...SELDOM_CHANGES,
  });
  const known = vocabulary.data ?? NO_VOCABULARY;
  const clause = spot.expected === 'value' ? fieldAt(spot, known) : undefined;
  const field = clause?.auto === 'true' ? (clause.cfid ?? clause.value) : '';
  const typed = [...spot.typed].slice(0, MAX_TYPED_LENGTH).join('');
  const asked = `${field} ${typed}`;
  const values = useQuery({
    queryKey: ['jql-values', field, typed],
    queryFn: async () => (await invoke('suggestJqlValues', { field, typed })).values,
    enabled: usePaused(asked) === asked && field !== '',
    staleTime: MINUTE,
    refetchOnWindowFocus: false,
  });
  return {
    suggestions: suggestionsAt(spot, known, values.data ?? []).slice(0, MOST_SUGGESTIONS),
    failed: vocabulary.isError || values.isError,
  };
}
