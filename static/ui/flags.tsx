import { lazy, type ReactElement, Suspense } from 'react';
import { errorMessage } from '../client/error-message';
import { createStore } from '../client/store';
import { useStore } from '../forge/use-store';
import { ErrorBoundary } from './error-boundary';
import styles from './flags.module.css';
import type { FlagAction, FlagsProps, ShownFlag } from './shown-flag';

const FlagStack = lazy(() => import('./flag-stack'));

/** Newest first. Null until the first flag, so that their code is fetched only when it is needed. */
const shown = createStore<ShownFlag[] | null>(null);
let lastId = 0;

function show(flag: Omit<ShownFlag, 'id'>): void {
  // Only the top flag can be read, so one beneath it stays only if it tells of a different failure.
  const kept = (shown.get() ?? []).filter(
    ({ kind, title, description }) =>
      kind === 'error' && (title !== flag.title || description !== flag.description),
  );
  shown.set([{ ...flag, id: ++lastId }, ...kept]);
}

function dismiss(id: number): void {
  shown.set((shown.get() ?? []).filter((flag) => flag.id !== id));
}

/** Stays until it is dismissed. */
export function showError(error: unknown, title = 'That did not work'): void {
  show({ kind: 'error', title, description: errorMessage(error) });
}

/** For what worked only in part. Stays until it is dismissed. */
export function showWarning(title: string, description: string): void {
  show({ kind: 'warning', title, description });
}

export function showSuccess(title: string, action?: FlagAction): void {
  show({ kind: 'success', title, action });
}

/** A lost connection must be reported even though it keeps the flags' own code from loading. */
function PlainFlag({ flags: [flag], onDismiss }: FlagsProps): ReactElement | null {
  if (!flag) return null;
  return (
    <div role="alert" className={styles.plain}>
      <h5>{flag.title}</h5>
      <p>{flag.description}</p>
      {flag.action && (
        <button type="button" onClick={flag.action.onClick}>
          {flag.action.label}
        </button>
      )}
      <button type="button" onClick={() => onDismiss(flag.id)}>
        Dismiss
      </button>
    </div>
  );
}

export function Flags(): ReactElement | null {
  const flags = useStore(shown);
  if (!flags) return null;
  return (
    <ErrorBoundary fallback={<PlainFlag flags={flags} onDismiss={dismiss} />}>
      <Suspense>
        <FlagStack flags={flags} onDismiss={dismiss} />
      </Suspense>
    </ErrorBoundary>
  );
}
