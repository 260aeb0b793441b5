import { type ReactElement, type ReactNode, Suspense } from 'react';
import { LensError } from '../../src/contract/errors';
import { ErrorBoundary } from './error-boundary';
import { showError } from './flags';
import { TypeAhead } from './type-ahead';

interface Props {
  /** Called when the dialog cannot be shown, so that its owner no longer counts it as open. */
  onFail?: () => void;
  /** It leaves the keyboard where it is. */
  isPassive?: boolean;
  children: ReactNode;
}

/** Wraps a dialog made with React's `lazy`. If its code cannot be fetched, the page goes on and says so. */
export function Lazy({ onFail, isPassive, children }: Props): ReactElement {
  const fail = (): void => {
    showError(
      new LensError('DISCONNECTED', 'Check your connection and reload the page.'),
      'Could not open that',
    );
    onFail?.();
  };
  return (
    <ErrorBoundary fallback={null} onError={fail}>
      <Suspense fallback={!isPassive && <TypeAhead />}>{children}</Suspense>
    </ErrorBoundary>
  );
}
