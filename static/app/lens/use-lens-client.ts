import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { LensClient, type LensState } from '../../client/lens-client';
import { createStore, type Store } from '../../client/store';
import { context, invoke, listen } from '../../forge/bridge';
import { currentRoute, useRoute } from '../../forge/routing';
import { viewIdIn } from '../../forge/view-address';
import { showError } from '../../ui/flags';
import type { Announcement } from './lens-footer';

/** Unsaved changes go on being sent after the person leaves the lens, but not after the tab closes. */
function warnBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

interface Opened {
  client: LensClient;
  announcements: Store<Announcement>;
}

function connect(lensId: string): Opened {
  const announcements = createStore({ id: 0, text: '' });
  const { accountId = '', timezone: timeZone, locale } = context();
  const announce = (text: string): void => announcements.set({ id: announcements.get().id + 1, text });
  const connection = { invoke, listen, accountId, timeZone, locale, now: Date.now, announce, showError };
  return { client: new LensClient(connection, lensId), announcements };
}

/** Keeps a lens open, in the view that the address names, for as long as the component lives. */
export function useLensClient(lensId: string): Opened & { state: LensState } {
  const [opened] = useState(() => connect(lensId));
  const { client } = opened;
  const state = useSyncExternalStore(client.subscribe, client.getState);

  useEffect(() => {
    void client.open(viewIdIn(currentRoute().query));
    const following = client.follow();
    const followVisibility = (): void => following.setHidden(document.hidden);
    followVisibility();
    document.addEventListener('visibilitychange', followVisibility);
    return () => {
      document.removeEventListener('visibilitychange', followVisibility);
      client.close();
    };
  }, [client]);

  const viewId = viewIdIn(useRoute().query);
  const isLoaded = state.shown !== undefined;
  useLayoutEffect(() => {
    if (isLoaded) client.switchView(viewId);
  }, [client, viewId, isLoaded]);

  const atRisk = state.retrying || state.unsaved > 1;
  useEffect(() => {
    if (!atRisk) return undefined;
    window.addEventListener('beforeunload', warnBeforeLeaving);
    return () => window.removeEventListener('beforeunload', warnBeforeLeaving);
  }, [atRisk]);

  return { ...opened, state };
}
