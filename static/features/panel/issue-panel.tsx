import Button from '@atlaskit/button/default/button';
import Spinner from '@atlaskit/spinner/spinner';
import { useQuery } from '@tanstack/react-query';
import { type MouseEvent, type ReactElement, type ReactNode, useEffect } from 'react';
import type { Result } from '../../../src/contract/calls';
import { errorMessage } from '../../client/error-message';
import { goToApp, onIssueChanged, openAppTab } from '../../forge/bridge';
import { queryClient } from '../../forge/query-client';
import { pathOf, type Route } from '../../forge/routes';
import { routeUrl } from '../../forge/routing';
import { findForScreen, issueOnScreen } from './find-for-screen';
import styles from './issue-panel.module.css';

type Found = Result<'findInLenses'>;

const queryKey = ['lenses-of-issue'];

/** Takes an answer off the screen as soon as it is known to be another issue's. */
async function dropIfStale(): Promise<void> {
  const shown = queryClient.getQueryData<Found>(queryKey);
  if (shown && shown.issueId !== (await issueOnScreen().catch(() => undefined)))
    await queryClient.resetQueries({ queryKey });
}

function useIssueWatch(): void {
  useEffect(() => {
    const check = (): void => void dropIfStale();
    const stop = onIssueChanged(check);
    // Jira does not announce every move to another issue, so look again before the person can use a link.
    const listening = new AbortController();
    for (const type of ['focusin', 'pointerenter', 'visibilitychange'])
      (type === 'pointerenter' ? document.body : document).addEventListener(type, check, {
        signal: listening.signal,
      });
    return () => {
      stop();
      listening.abort();
    };
  }, []);
}

/** The panel is outside the app's own page, so Jira does the navigating. */
function AppLink({ to, label, children }: { to: Route; label?: string; children: ReactNode }): ReactElement {
  const follow = (event: MouseEvent): void => {
    if (event.button > 1) return;
    event.preventDefault();
    const inNewTab = event.button === 1 || event.ctrlKey || event.metaKey || event.shiftKey;
    (inNewTab ? openAppTab : goToApp)(pathOf(to));
  };
  return (
    <a href={routeUrl(to)} aria-label={label} onClick={follow} onAuxClick={follow}>
      {children}
    </a>
  );
}

function Lens({ lens: { id, name, places } }: { lens: Found['lenses'][number] }): ReactElement {
  const at = (row = ''): Route => ({ page: 'lens', lensId: id, query: { row } });
  return (
    <li className={styles.lens}>
      <AppLink to={at(places[0]?.rowId)}>{name}</AppLink>
      <ul className={styles.places}>
        {places.map(({ rowId, path }) => {
          const words = path.join(' › ') || 'Top level';
          return (
            <li key={rowId}>
              <AppLink to={at(rowId)} label={`${words}, in ${name}`}>
                {words}
              </AppLink>
            </li>
          );
        })}
      </ul>
    </li>
  );
}

function Lenses({ found: { lenses, more } }: { found: Found }): ReactElement {
  const toAll = <AppLink to={{ page: 'home' }}>Go to all lenses</AppLink>;
  if (lenses.length === 0 && !more)
    return <p className={styles.note}>This issue is not in any lens that you can open. {toAll}</p>;
  return (
    <>
      <ul aria-label="Lenses that hold this issue" className={styles.lenses}>
        {lenses.map((lens) => (
          <Lens key={lens.id} lens={lens} />
        ))}
      </ul>
      {more && (
        <p className={styles.note}>More lenses may hold this issue than can be listed here. {toAll}</p>
      )}
    </>
  );
}

function Answer(): ReactElement {
  const { data, error } = useQuery({ queryKey, queryFn: findForScreen, staleTime: 60_000 });
  useIssueWatch();
  if (error)
    return (
      <div role="alert" className={styles.failure}>
        <p>The lenses of this issue could not be loaded. {errorMessage(error)}</p>
        <Button spacing="compact" onClick={() => void queryClient.resetQueries({ queryKey })}>
          Try again
        </Button>
      </div>
    );
  if (data) return <Lenses found={data} />;
  return (
    <p role="status" className={styles.loading}>
      <Spinner size="small" label="" /> Looking for this issue in your lenses…
    </p>
  );
}

export const IssuePanel = (): ReactElement => (
  <div className={styles.panel}>
    <Answer />
  </div>
);
