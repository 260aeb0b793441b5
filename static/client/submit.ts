import type { RowChange } from '../../src/core/outline/changes';
import type { Connection } from './connection';
import type { OutlineSync } from './outline-sync';

/** Makes a change and says what it did. If it is refused, `failure` heads the server's reason. Gives whether it was saved. */
export type Submit = (change: RowChange, words: { done: string; failure: string }) => Promise<boolean>;

export function submitter({ announce, showError }: Connection, sync: OutlineSync): Submit {
  return async (change, { done, failure }) => {
    announce(done);
    try {
      await sync.change(change);
      return true;
    } catch (error) {
      announce('');
      showError(error, failure);
      return false;
    }
  };
}
