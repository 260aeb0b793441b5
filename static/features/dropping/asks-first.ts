import { createStore } from '../../client/store';

const KEY = 'lens.drops-without-asking';

/** A browser may deny a frame its storage. The choice then lasts until the page is closed. */
function withStorage<Value>(act: (storage: Storage) => Value): Value | undefined {
  try {
    return act(localStorage);
  } catch {
    return undefined;
  }
}

/** The accounts that have turned off the preview for single rows in this browser. */
export const unasked = createStore<readonly string[]>(
  withStorage((storage) => storage.getItem(KEY))?.split(' ') ?? [],
);

export function setAsksFirst(accountId: string, asks: boolean): void {
  const others = unasked.get().filter((id) => id !== accountId);
  unasked.set(asks ? others : [...others, accountId]);
  withStorage((storage) => storage.setItem(KEY, unasked.get().join(' ')));
}
