import { useEffect, useState, useSyncExternalStore } from 'react';
import { hasCode } from '../../../src/contract/errors';
import { OutlineSync, type SyncState } from '../../client/outline-sync';
import { invoke } from '../../forge/bridge';
import { currentRoute } from '../../forge/routing';
import { viewIdIn } from '../../forge/view-address';

const RELOAD_AFTER_FAILURE_MS = 15_000;

/** Unsaved changes go on being sent after the person leaves the lens, but not after the tab closes. */
function warnBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

/** Opens a lens for as long as the component lives. `sync.refresh()` brings it up to date. */
export function useLensSync(lensId: string): { sync: OutlineSync; state: SyncState } {
  const [sync] = useState(() => new OutlineSync(invoke, lensId));
  const state = useSyncExternalStore(sync.subscribe, () => sync.state);
  const { failure, retrying } = state;

  useEffect(() => {
    sync.want({ viewId: viewIdIn(currentRoute().query) });
    void sync.refresh();
  }, [sync]);

  useEffect(() => {
    if (!failure || hasCode(failure.error, 'NOT_FOUND', 'UNLICENSED')) return undefined;
    const timer = setTimeout(() => void sync.refresh(), RELOAD_AFTER_FAILURE_MS);
    return () => clearTimeout(timer);
  }, [sync, failure]);

  const atRisk = retrying || state.unsaved > 1;
  useEffect(() => {
    if (!atRisk) return undefined;
    window.addEventListener('beforeunload', warnBeforeLeaving);
    return () => window.removeEventListener('beforeunload', warnBeforeLeaving);
  }, [atRisk]);

  return { sync, state };
}
