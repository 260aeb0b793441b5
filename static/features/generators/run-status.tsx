import IconButton from '@atlaskit/button/icon/button';
import RefreshIcon from '@atlaskit/icon/core/refresh';
import Spinner from '@atlaskit/spinner/spinner';
import { useMutation } from '@tanstack/react-query';
import { memo, type ReactElement, useEffect, useReducer } from 'react';
import type { RunPhase, RunStatus } from '../../../src/contract/generators';
import { MINUTE } from '../../../src/contract/time';
import { invoke } from '../../forge/bridge';
import { showError } from '../../ui/flags';
import { ClockTime, Time } from '../../ui/time';
import styles from './generators.module.css';

/** In the order in which a run goes through them. */
export const PHASES: Record<RunPhase, string> = {
  queued: 'Starting',
  fetching: 'Checking with Jira',
  searching: 'Searching Jira',
  extending: 'Following children and links',
  filtering: 'Filtering',
};

function LastRun({ at }: { at: number }): ReactElement {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  useEffect(() => {
    const timer = setInterval(tick, MINUTE);
    return () => clearInterval(timer);
  }, []);
  return (
    <span>
      Last run: <Time at={at} recent />
    </span>
  );
}

interface Props {
  lensId: string;
  run: RunStatus;
  /** Loads the state of the run that was asked for. */
  onAsked: () => Promise<void>;
}

export const RunStatusBar = memo(
  ({ lensId, run: { state, phase, lastRunAt, resumesAt }, onAsked }: Props) => {
    const { mutate, isPending } = useMutation({
      mutationFn: () => invoke('refreshLens', { lensId }).then(onAsked),
      onError: (error) => showError(error, 'Could not refresh the lens'),
    });
    const running = state === 'running' || isPending;
    return (
      <div role="group" aria-label="Generator runs" className={styles.run}>
        {running && <Spinner size="xsmall" label="" />}
        <span role="status">
          {running && phase === 'searching' && 'Still filling. '}
          {running && `${PHASES[phase ?? 'queued']}…`}
          {!running && state === 'waiting' && (
            <>
              Waiting
              {resumesAt && (
                <>
                  {' '}
                  until <ClockTime at={resumesAt} />
                </>
              )}
            </>
          )}
        </span>
        {!running && (lastRunAt ? <LastRun at={lastRunAt} /> : <span>Not run yet</span>)}
        <IconButton
          appearance="subtle"
          spacing="compact"
          icon={RefreshIcon}
          label="Refresh"
          isTooltipDisabled={false}
          tooltip={{ content: 'Check every generator against Jira' }}
          onClick={() => !isPending && mutate()}
        />
      </div>
    );
  },
);
