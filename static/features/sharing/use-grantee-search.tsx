import type { SelectProps } from '@atlaskit/select/types';
import { useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import type { NamedGrantee } from '../../../src/contract/sharing';
import { errorMessage } from '../../client/error-message';
import { usePaused } from '../../ui/use-paused';
import { GranteeLabel } from './grantee-label';
import { granteeKey } from './grantees';

const MAX_QUERY_LENGTH = 200;

export interface GranteeSource {
  search: (query: string) => Promise<NamedGrantee[]>;
  /** Why a match cannot be picked. It is still listed, or it would seem not to exist. */
  whyNot?: (grantee: NamedGrantee) => string | undefined;
}

/** The props that make a Select search for grantees. */
export function useGranteeSearch<IsMulti extends boolean>({
  search,
  whyNot,
}: GranteeSource): SelectProps<NamedGrantee, IsMulti> {
  const id = useId();
  const [typed, setTyped] = useState('');
  const [menuIsOpen, setMenuOpen] = useState(false);
  const wanted = [...typed.trim()].slice(0, MAX_QUERY_LENGTH).join('');
  const query = usePaused(wanted);
  const current = query === wanted;
  const { data, error, isFetching } = useQuery({
    queryKey: ['grantee-search', id, query],
    queryFn: () => search(query),
    enabled: menuIsOpen && current,
    staleTime: 30_000,
    refetchOnWindowFocus: false,
  });

  const whyEmpty = (): string => {
    if (error) return errorMessage(error);
    if (query === '') return 'Type a name to search.';
    return 'No matches. Finding people and groups takes Jira’s “Browse users and groups” permission.';
  };

  return {
    // Enter must never pick a match of an earlier search.
    options: (current && data) || [],
    isLoading: menuIsOpen && (isFetching || !current),
    inputValue: typed,
    onInputChange: (text) => setTyped(text),
    menuIsOpen,
    onMenuOpen: () => setMenuOpen(true),
    onMenuClose: () => setMenuOpen(false),
    menuPosition: 'fixed',
    filterOption: null,
    tabSelectsValue: false,
    shouldPreventEscapePropagation: true,
    getOptionValue: granteeKey,
    getOptionLabel: ({ name }) => name,
    isOptionDisabled: (grantee) => whyNot?.(grantee) !== undefined,
    formatOptionLabel: (grantee, { context }) => (
      <GranteeLabel grantee={grantee} note={whyNot?.(grantee)} isCompact={context === 'value'} />
    ),
    loadingMessage: () => 'Searching…',
    noOptionsMessage: whyEmpty,
  };
}
