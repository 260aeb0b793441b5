import { useEffect, useRef } from 'react';
import type { RunStatus } from '../../src/contract/generators';
import { OutlineRefresher } from './outline-refresher';
import type { OutlineSync } from './outline-sync';
import { hearHints } from './hear-hints';

/** Keeps an open lens current with Jira, with other editors, and with the `run` of its generators. */
export function useLiveUpdates(lensId: string, sync: OutlineSync, run: RunStatus | undefined): void {
  const current = useRef<OutlineRefresher>();

  useEffect(() => {
    const refresher = (current.current = new OutlineRefresher(sync.refresh));
    const followVisibility = (): void => refresher.update({ hidden: document.hidden });
    followVisibility();
    document.addEventListener('visibilitychange', followVisibility);
    const stopHearing = hearHints(lensId, {
      onHint: () => refresher.hint(),
      onLive: (live) => refresher.update({ live }),
    });
    return () => {
      document.removeEventListener('visibilitychange', followVisibility);
      stopHearing();
      refresher.stop();
    };
  }, [lensId, sync]);

  useEffect(() => current.current?.update({ run }), [run]);
}
