import { countFitting } from '../core/batching/bytes';
import { ancestorsOf } from '../core/tree/ancestors';
import { type PlacedRow, PlacedTree } from '../core/tree/placed-tree';
import { deleteBlob, readBlob, writeBlob } from './blobs';
import { appendEntry, type Entry, readEntriesAfter, trimmedMeanwhile } from './change-log';
import { readRows, type RowState, writeRows } from './lens-rows';
import type { LensRecord } from './lenses';
import { packSnapshot, type Snapshot, unpackSnapshot } from './snapshot-format';
import { write } from './sql';

/** Below this, reading the rows costs no more than reading a snapshot. */
const SNAPSHOT_FROM_ROWS = 500;
/** About one statement, so that long rows cannot carry a call past its time. */
const PER_WRITE = { rows: 5_000, bytes: 800_000 };
const SNAPSHOT_AFTER_ENTRIES = 50;
const SNAPSHOT_AFTER_ROW_CHANGES = 2_000;

/** What one statement has read already: the base, and the log after it. */
export interface ReadAhead {
  snapshot?: Snapshot;
  rows?: PlacedRow[];
  entries?: Entry[];
  /** `entries` start at the snapshot even if the stored rows are behind it. Such a reader leaves the rows alone. */
  afterSnapshot?: boolean;
}

/**
 * A lens's tree as of its latest log entry: a base, which is the stored rows or a packed snapshot of them, with the
 * later entries replayed over it. The snapshot only saves SQL time; rows and log alone hold everything.
 */
export class StoredTree {
  private readonly replayed: Entry[] = [];

  private constructor(
    private readonly lens: LensRecord,
    readonly tree: PlacedTree,
    private readonly baseSeq: number,
    private readonly fromSnapshot: boolean,
  ) {}

  static async read(lens: LensRecord, ahead: ReadAhead = {}): Promise<StoredTree> {
    const snapshot = lens.snapshotId
      ? (ahead.snapshot ?? (await readBlob<Snapshot>(lens.id, lens.snapshotId)))
      : undefined;
    const stored = snapshot
      ? new StoredTree(
          lens,
          new PlacedTree(unpackSnapshot(snapshot)),
          Math.min(lens.snapshotSeq, ahead.afterSnapshot ? Infinity : lens.appliedSeq),
          true,
        )
      : new StoredTree(lens, new PlacedTree(ahead.rows ?? (await readRows(lens.id))), lens.appliedSeq, false);
    // Rows that were read later may be ahead of those entries.
    await stored.catchUp((snapshot ?? ahead.rows) && ahead.entries);
    return stored;
  }

  get seq(): number {
    return this.replayed.at(-1)?.seq ?? this.baseSeq;
  }

  /** Whether the log is ahead of the stored rows. */
  get behind(): boolean {
    return this.seq > this.lens.appliedSeq;
  }

  /** Replays what others have committed meanwhile, and gives it. */
  async catchUp(read?: Entry[]): Promise<Entry[]> {
    const entries = read ?? (await readEntriesAfter(this.lens.id, this.seq));
    if (entries.some(({ seq }, at) => seq !== this.seq + 1 + at)) throw trimmedMeanwhile();
    for (const entry of entries) this.replay(entry);
    return entries;
  }

  /** Gives `false` if someone else committed first. */
  async commit(change: Omit<Entry, 'seq'>): Promise<boolean> {
    const entry = { ...change, seq: this.seq + 1, above: ancestorsOf(this.tree, change.changes) };
    const won = await appendEntry(this.lens.id, entry);
    if (won) this.replay(entry);
    return won;
  }

  /** Brings the stored rows up to the log, unless `until` comes first. Anyone may, at any time, any number of times. */
  async materialise(until: number): Promise<void> {
    if (this.baseSeq > this.lens.appliedSeq) return;
    if (this.needsSnapshot()) await this.writeSnapshot();
    // Each row is written once, in its latest state, however many entries touched it.
    const latest = new Map<string, RowState>();
    for (const { seq, changes } of this.replayed) {
      if (seq > this.lens.appliedSeq)
        for (const { id, after } of changes) latest.set(id, { id, row: after, seq });
    }
    for (const left = [...latest.values()]; left.length > 0;) {
      if (Date.now() > until) return;
      const count = countFitting(left.slice(0, PER_WRITE.rows), PER_WRITE.bytes);
      await writeRows(this.lens.id, left.splice(0, count));
    }
    await write(
      'UPDATE lenses SET applied_seq = ? WHERE id = ? AND applied_seq < ?',
      this.seq,
      this.lens.id,
      this.seq,
    );
  }

  private replay(entry: Entry): void {
    this.tree.replay(entry.changes);
    this.replayed.push(entry);
  }

  private needsSnapshot(): boolean {
    if (!this.fromSnapshot) return this.tree.size >= SNAPSHOT_FROM_ROWS;
    const newer = this.replayed.filter(({ seq }) => seq > this.lens.snapshotSeq);
    const rowChanges = newer.reduce((sum, { changes }) => sum + changes.length, 0);
    return newer.length >= SNAPSHOT_AFTER_ENTRIES || rowChanges >= SNAPSHOT_AFTER_ROW_CHANGES;
  }

  private async writeSnapshot(): Promise<void> {
    const { id, snapshotId } = this.lens;
    const blobId = await writeBlob(id, packSnapshot(this.tree.descendants(null)));
    const switched = await write(
      'UPDATE lenses SET snapshot_id = ?, snapshot_seq = ? WHERE id = ? AND snapshot_seq <= ?',
      ...[blobId, this.seq, id, this.seq],
    );
    if (switched > 0 && snapshotId) await deleteBlob(id, snapshotId);
  }
}
