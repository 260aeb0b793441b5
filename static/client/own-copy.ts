import type { ViewConfig } from '../../src/contract/views';
import type { Connection } from './connection';

const PAUSE_MS = 600;

export interface OwnCopy {
  /** Saves after a pause. `null` goes back to the saved view. */
  save: (viewId: string, config: ViewConfig | null) => void;
  /** Sends what is waiting, and resolves when all is answered. It never rejects. */
  flush: () => Promise<void>;
}

/** Saves a person's own copies of a lens's views, one at a time and in order. */
export function ownCopy({ invoke, showError }: Connection, lensId: string): OwnCopy {
  const waiting = new Map<string, ViewConfig | null>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let sent: Promise<void> = Promise.resolve();
  const flush = (): Promise<void> => {
    clearTimeout(timer);
    for (const [viewId, config] of waiting) {
      sent = sent
        .then(async () => void (await invoke('saveOwnView', { lensId, viewId, config })))
        .catch((error: unknown) => showError(error, 'Your changes to this view will not be remembered'));
    }
    waiting.clear();
    return sent;
  };
  const save: OwnCopy['save'] = (viewId, config) => {
    waiting.set(viewId, config);
    clearTimeout(timer);
    timer = setTimeout(() => void flush(), PAUSE_MS);
  };
  return { save, flush };
}
