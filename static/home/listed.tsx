import Button from '@atlaskit/button/default/button';
import StatusWarningIcon from '@atlaskit/icon/core/status-warning';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { errorMessage } from '../ui/error-message';
import { ErrorState } from '../ui/error-state';
import { Loading } from '../ui/loading';
import styles from './directory.module.css';

interface Props<Item> {
  /** As in "Could not load your lenses". */
  what: string;
  query: UseQueryResult<Item[]>;
  children: (items: Item[]) => ReactElement;
}

/** A list's loading, failed and out-of-date states. */
export function Listed<Item>({ what, query, children }: Props<Item>): ReactElement {
  const { data, error, isFetching, refetch } = query;
  if (!data && error) return <ErrorState title={`Could not load ${what}`} error={error} onRetry={refetch} />;
  if (!data) return <Loading label={`Loading ${what}`} />;
  return (
    <>
      {error && (
        <div role="alert" className={styles.stale}>
          <StatusWarningIcon label="" color="var(--ds-icon-warning)" />
          <span>This list may be out of date. {errorMessage(error)}</span>
          <Button spacing="compact" isLoading={isFetching} onClick={() => void refetch()}>
            Refresh
          </Button>
        </div>
      )}
      {children(data)}
    </>
  );
}
