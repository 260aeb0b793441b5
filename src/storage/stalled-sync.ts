import { deleteValue, readValue, writeValue } from './kvs';
import type { RunFailure } from './runs';

const KEY = 'sync_stalled';

/** Why the changes in Jira that are waiting could not be fetched. */
export interface Stall {
  failure: RunFailure;
  /** A visitor has asked for another try. */
  retrying?: boolean;
}

export const readStall = (): Promise<Stall | undefined> => readValue<Stall>(KEY);

export const writeStall = (stall: Stall): Promise<void> => writeValue(KEY, stall);

export const deleteStall = (): Promise<void> => deleteValue(KEY);
