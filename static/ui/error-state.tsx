import Button from '@atlaskit/button/default/button';
import WarningIcon from '@atlaskit/icon/core/warning';
import { type ReactElement, type ReactNode, useState } from 'react';
import { errorMessage } from '../client/error-message';
import { EmptyState } from './empty-state';
import styles from './error-state.module.css';

interface Props {
  error: unknown;
  /** If it returns a promise, the button is busy until that settles. */
  onRetry?: () => unknown;
  title?: string;
  headingLevel?: 1 | 2;
  /** Further ways out. */
  children?: ReactNode;
}

export function ErrorState({ error, onRetry, title, headingLevel, children }: Props): ReactElement {
  const [retrying, setRetrying] = useState(false);
  const retry = (): void => {
    setRetrying(true);
    void Promise.allSettled([onRetry?.()]).then(() => setRetrying(false));
  };
  return (
    <div role="alert">
      <EmptyState
        title={title ?? 'This could not be loaded'}
        headingLevel={headingLevel}
        description={errorMessage(error)}
        image={
          <span className={styles.sign}>
            <WarningIcon label="" />
          </span>
        }
        actions={
          <>
            {onRetry && (
              <Button appearance="primary" isLoading={retrying} onClick={retry}>
                Try again
              </Button>
            )}
            {children}
          </>
        }
      />
    </div>
  );
}
