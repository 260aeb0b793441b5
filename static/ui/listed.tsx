import Button from '@atlaskit/button/default/button';
import StatusWarningIcon from '@atlaskit/icon/core/status-warning';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { errorMessage } from '../client/error-message';
import { ErrorState } from './error-state';
import styles from './listed.module.css';
import { Loading } from './loading';

interface Props<Data> {
  /** As in "Could not load your lenses". */
  what: string;
  query: Pick<UseQueryResult<Data>, 'data' | 'error' | 'isFetching'> & { refetch: () => unknown };
  children: (data: Data) => ReactElement;
}

export function ListWarning({ message, children }: { message: string; children: ReactNode }): ReactElement {
  return (
    <div role="alert" className={styles.stale}>
      <StatusWarningIcon label="" color="var(--ds-icon-warning)" />
      <span>{message}</span>
      {children}
    </div>
  );
}

/** A list's loading, failed and out-of-date states. */
export function Listed<Data>({ what, query, children }: Props<Data>): ReactElement {
  const { data, error, isFetching, refetch } = query;
  if (!data && error) return <ErrorState title={`Could not load ${what}`} error={error} onRetry={refetch} />;
  if (!data) return <Loading label={`Loading ${what}`} />;
  return (
    <>
      {error && (
        <ListWarning message={`This list may be out of date. ${errorMessage(error)}`}>
          <Button spacing="compact" isLoading={isFetching} onClick={() => void refetch()}>
            Refresh
          </Button>
        </ListWarning>
      )}
      {children(data)}
    </>
  );
}
