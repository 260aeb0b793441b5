import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { LensSource, SourceType } from '../../../src/contract/generators';
import { MINUTE } from '../../../src/contract/time';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { Picture } from '../../ui/picture';
import { type Choice, SelectField } from '../../ui/select-field';
import { usePaused } from '../../ui/use-paused';

const MAX_QUERY_LENGTH = 200;

export const SOURCE_NAMES: Record<SourceType, string> = {
  project: 'Project',
  board: 'Board',
  filter: 'Filter',
};

const HINTS: Record<SourceType, string> = {
  project: 'The lens holds the project’s issues, with their children from any project.',
  board: 'A board stands for its project: the lens holds that project’s issues, whatever the board’s filter.',
  filter: 'The lens takes the filter’s query as it is now.',
};

const toChoice = (source: LensSource): Choice & { source: LensSource } => ({
  value: `${source.name} ${source.jql}`,
  label: source.name,
  note: source.jql,
  icon: <Picture src={source.icon} alt="" width={20} height={20} fallback={<></>} />,
  source,
});

interface Props {
  type: SourceType;
  value: LensSource | undefined;
  onChange: (source: LensSource) => void;
  problem?: string;
  autoFocus?: boolean;
}

export function SourcePicker({ type, value, onChange, problem, autoFocus }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const wanted = [...typed.trim()].slice(0, MAX_QUERY_LENGTH).join('');
  const query = usePaused(wanted);
  const {
    data = [],
    error,
    isFetching,
    refetch,
  } = useQuery({
    queryKey: ['lens-sources', type, query],
    queryFn: async () => (await invoke('searchSources', { type, query })).sources,
    staleTime: MINUTE,
    refetchOnWindowFocus: false,
  });
  return (
    <SelectField
      label={SOURCE_NAMES[type]}
      hint={HINTS[type]}
      placeholder={`Search ${type}s`}
      autoFocus={autoFocus}
      problem={error ? errorMessage(error) : problem}
      options={query === wanted ? data.map(toChoice) : []}
      filterOption={null}
      isLoading={isFetching || query !== wanted}
      inputValue={typed}
      onInputChange={(text: string) => setTyped(text)}
      noOptionsMessage={() => (error ? 'The search failed' : `No ${type} that you can see matches`)}
      onMenuOpen={() => error && void refetch()}
      value={value && toChoice(value)}
      onChange={({ source }) => onChange(source)}
    />
  );
}
