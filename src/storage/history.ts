import { type PackedEntry, readPacked } from './change-log';
import { IS_REMOVAL } from './kept-removals';

/** One read's worth, newest first. */
export const readEntriesBefore = (
  lensId: string,
  seq: number,
  onlyRemovals = false,
): Promise<PackedEntry[]> =>
  readPacked(lensId, onlyRemovals ? `seq < ? AND ${IS_REMOVAL}` : 'seq < ?', seq, 'DESC');

/** People know an entry by its request id. A sequence number would show where hidden entries lie. */
export const findEntry = async (lensId: string, entryId: string): Promise<PackedEntry | undefined> =>
  (await readPacked(lensId, 'request_id = ?', entryId))[0];
