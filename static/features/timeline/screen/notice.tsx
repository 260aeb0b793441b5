import Button from '@atlaskit/button/default/button';
import Spinner from '@atlaskit/spinner/spinner';
import type { ReactElement } from 'react';
import { errorMessage } from '../../../client/error-message';
import styles from './screen.module.css';

interface Props {
  failure?: { error: unknown };
  isLoading: boolean;
  isEmpty: boolean;
  canMove: boolean;
  onRetry: () => void;
}

/** Says why there are no bars, or why they may be out of date. */
export function Notice({ failure, isLoading, isEmpty, canMove, onRetry }: Props): ReactElement | null {
  if (failure) {
    return (
      <div role="alert" className={styles.notice}>
        <span>
          The timeline could not be {isLoading ? 'loaded' : 'brought up to date'}.{' '}
          {errorMessage(failure.error)}
        </span>
        <Button spacing="compact" onClick={onRetry}>
          Try again
        </Button>
      </div>
    );
  }
  if (!isLoading && !isEmpty) return null;
  return (
    <div className={styles.notice}>
      {isLoading && <Spinner size="small" label="" />}
      {isLoading
        ? 'Loading dates…'
        : `No issue here has dates.${canMove ? ' Drag along a row to add some.' : ''}`}
    </div>
  );
}
