import type { RowChange } from '../../src/core/outline/changes';
import type { Connection } from './connection';
import type { OutlineSync } from './outline-sync';

/** Makes a change and says what it did. If it is refused, `failure` heads the server's reason. It never rejects. */
export type Submit = (change: RowChange, words: { done: string; failure: string }) => Promise<void>;

export function submitter({ announce, showError }: Connection, sync: OutlineSync): Submit {
  return async (change, { done, failure }) => {
    announce(done);
    await sync.change(change).catch((error: unknown) => {
      announce('');
      showError(error, failure);
    });
  };
}
