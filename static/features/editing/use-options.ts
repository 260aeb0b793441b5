import { useQuery } from '@tanstack/react-query';
import type { ScreenField } from '../../../src/contract/editing';
import type { Ref } from '../../../src/contract/issues';
import { folded } from '../../../src/core/issues/folded-text';
import { unpackIssues } from '../../../src/core/issues/issue-page';
import { invoke } from '../../forge/bridge';
import { asText } from '../../ui/field-values';
import { usePaused } from '../../ui/use-paused';
import { asOption } from './drafts';

/** Where a field's options are looked for. */
export interface Scope {
  lensId: string;
  issueId?: string;
  projectId?: string;
}

const MAX_QUERY_LENGTH = 200;

export async function searchOptions({ id, type }: ScreenField, scope: Scope, query: string): Promise<Ref[]> {
  if (id === 'project')
    return (await invoke('searchCreatableProjects', { lensId: scope.lensId, query })).projects;
  if (type === 'user' || type === 'labels' || type === 'sprint')
    return (await invoke('searchOptions', { ...scope, field: id, type, query })).options;
  if (type !== 'issue') return [];
  const issues = unpackIssues(await invoke('searchIssues', { query }));
  return issues.map(({ id, key, fields }) => ({ id, key, name: asText(fields.summary) }));
}

/** Enter takes the first line, so "High" must come before "Highest". */
function closestFirst(options: readonly Ref[], typed: string): Ref[] {
  const text = folded(typed);
  const distance = ({ name, key }: Ref): number =>
    [name, key].some((one) => one && folded(one) === text) ? 0 : folded(name).startsWith(text) ? 1 : 2;
  return options.toSorted((a, b) => distance(a) - distance(b));
}

export function matching(options: readonly Ref[], typed: string): Ref[] {
  const text = folded(typed).trim();
  return closestFirst(
    options.filter(({ name }) => folded(name).includes(text)),
    text,
  );
}

interface Options {
  options: Ref[];
  isLoading: boolean;
  error: Error | null;
}

/** What can be picked for what has been typed: from the field's own list, or else from a search. */
export function useOptions(field: ScreenField, scope: Scope, typed: string, isOpen: boolean): Options {
  const wanted = typed.trim().slice(0, MAX_QUERY_LENGTH);
  const query = usePaused(wanted);
  const current = query === wanted;
  const { data, error, isFetching } = useQuery({
    queryKey: ['field-options', field.id, scope, query],
    queryFn: () => searchOptions(field, scope, query),
    enabled: isOpen && current && !field.options,
    staleTime: 30_000,
    refetchOnWindowFocus: false,
  });
  if (field.options) return { options: matching(field.options, wanted), isLoading: false, error: null };
  // Enter must never pick a match of an earlier search.
  const found = (current && data) || [];
  const options =
    field.type === 'labels' && wanted
      ? [asOption(wanted), ...found.filter(({ name }) => name !== wanted)]
      : closestFirst(found, wanted);
  return { options, isLoading: isOpen && (isFetching || !current), error };
}
