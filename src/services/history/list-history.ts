import type { Payload } from '../../contract/calls';
import type { HistoryPage } from '../../contract/history';
import { deadline } from '../../jira/invocation';
import { findEntry, readEntriesBefore } from '../../storage/history';
import { StoredTree } from '../../storage/tree-store';
import type { Access } from '../access/permission-service';
import { nameEntries } from './name-entries';
import { isByPerson, PastChanges, type PastEntry } from './past-changes';
import { type PrunedEntry, pruneEntries } from './prune-entries';

const ENTRIES_PER_PAGE = 25;
/** Rows held in memory at once, but for the one entry that passes this. */
const ROWS_PER_BATCH = 20_000;
/** A call stops looking after this many rows or batches, or with this little time left. */
const ROWS_PER_CALL = 150_000;
const BATCHES_PER_CALL = 30;
const RESERVE_MS = 17_000;

/** A page of the lens's changes, newest first, less all that is hidden from the reader. */
export async function listHistory(
  { lens, accountId }: Access,
  { before, onlyRemovals }: Payload<'listHistory'>,
): Promise<HistoryPage> {
  const until = deadline(RESERVE_MS);
  const stored = await StoredTree.read(lens);
  const past = new PastChanges(lens.id, stored);
  // An entry that has been trimmed since the last page ends the list.
  let seq = before ? ((await findEntry(lens.id, before))?.seq ?? 0) : stored.seq + 1;
  const found: PrunedEntry[] = [];
  let next: string | null = null;
  for (let batches = 1, rows = 0; found.length <= ENTRIES_PER_PAGE; batches++) {
    const batch: PastEntry[] = [];
    const full = rows + ROWS_PER_BATCH;
    next = null;
    for (const packed of await readEntriesBefore(lens.id, seq, onlyRemovals)) {
      ({ seq, requestId: next } = packed);
      if (!isByPerson(packed)) continue;
      const entry = await past.unpack(packed);
      batch.push(entry);
      rows += entry.changes.length + entry.above.length;
      if (rows > full || Date.now() > until) break;
    }
    found.push(...(await pruneEntries(accountId, stored.tree, batch)));
    if (!next || rows > ROWS_PER_CALL || batches === BATCHES_PER_CALL || Date.now() > until) break;
  }
  const shown = found.slice(0, ENTRIES_PER_PAGE);
  return {
    entries: await nameEntries(accountId, stored.tree, shown),
    next: found.length > shown.length ? (shown.at(-1)?.requestId ?? null) : next,
  };
}
