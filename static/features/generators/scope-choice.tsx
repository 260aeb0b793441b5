import SectionMessage from '@atlaskit/section-message/message';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { MAX_ROWS } from '../../../src/contract/limits';
import { MINUTE } from '../../../src/contract/time';
import { invoke } from '../../forge/bridge';
import { counted, formatCount } from '../../ui/counted';
import { usePaused } from '../../ui/use-paused';
import { ChoiceCards } from './choice-cards';
import { CHECK_AFTER_MS } from './use-jql-help';

/** Past this many issues, filling may have to wait for Jira's hourly limit. */
const SLOW_ABOVE = 5_000;

function useCount(wanted: string, unfinished: boolean): { count?: number; note: string } {
  const jql = usePaused(wanted, CHECK_AFTER_MS);
  const { data, isError } = useQuery({
    queryKey: ['source-count', jql, unfinished],
    queryFn: () => invoke('previewJql', { jql, unfinished }),
    enabled: jql !== '',
    staleTime: MINUTE,
    refetchOnWindowFocus: false,
  });
  if (wanted === '') return { note: '' };
  if (jql !== wanted || (!data && !isError)) return { note: 'Counting…' };
  const count = data?.count ?? undefined;
  return { count, note: count === undefined ? 'Could not be counted' : `About ${counted(count, 'issue')}` };
}

interface Props {
  jql: string;
  unfinished: boolean;
  onChange: (unfinished: boolean) => void;
}

export function ScopeChoice({ jql, unfinished, onChange }: Props): ReactElement {
  const [open, all] = [useCount(jql, true), useCount(jql, false)];
  const { count = 0 } = unfinished ? open : all;
  return (
    <>
      <ChoiceCards
        legend="Issues"
        cards={[
          { value: 'unfinished', label: 'Unfinished work', note: open.note },
          { value: 'all', label: 'Everything', note: all.note },
        ]}
        value={unfinished ? 'unfinished' : 'all'}
        onChange={(value) => onChange(value === 'unfinished')}
      />
      {count > SLOW_ABOVE && (
        <div role="alert">
          <SectionMessage appearance="warning">
            Filling {counted(count, 'issue')} will take long: minutes, or hours if it has to wait for Jira’s
            hourly limit. It goes on while you are away.
            {count > MAX_ROWS && ` A lens shows only the first ${formatCount(MAX_ROWS)}.`}
          </SectionMessage>
        </div>
      )}
    </>
  );
}
