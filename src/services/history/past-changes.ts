import { type Ancestor, ancestorsOf } from '../../core/tree/ancestors';
import { PlacedTree } from '../../core/tree/placed-tree';
import { deadline } from '../../jira/invocation';
import { type Entry, type PackedEntry, unpackEntry } from '../../storage/change-log';
import { readEntriesBefore } from '../../storage/history';
import type { StoredTree } from '../../storage/tree-store';

export type PastEntry = Entry & { at: number; above: Ancestor[] };

/** Leaves time to ask Jira about the rows. */
const RESERVE_MS = 15_000;

/** Upkeep by Lens, such as dropping a deleted issue, would tell of issues that the reader may never have seen. */
export const isByPerson = ({
  accountId,
  label,
  kind,
}: Pick<Entry, 'accountId' | 'label' | 'kind'>): boolean =>
  kind !== 'skip' && (accountId !== null || label !== 'change');

/** Unpacks a lens's entries, which must be asked for from newer to older, with what stood above their rows. */
export class PastChanges {
  private rewound?: PlacedTree;
  private rewoundTo: number;
  private ahead: PackedEntry[] = [];

  constructor(
    private readonly lensId: string,
    private readonly now: Pick<StoredTree, 'tree' | 'seq'>,
  ) {
    this.rewoundTo = now.seq;
  }

  async unpack(packed: PackedEntry): Promise<PastEntry> {
    const entry = await unpackEntry(this.lensId, packed);
    const above = entry.above ?? (entry.changes.length > 0 ? await this.workOutAbove(entry) : []);
    return { ...entry, at: Number(packed.at), above };
  }

  /**
   * For an entry of release 1.0.0, winds today's tree back to it. If the log no longer leads there, nothing is known to
   * stand above its rows, and only those that hang from the top are shown.
   */
  private async workOutAbove({ seq, changes }: Entry): Promise<Ancestor[]> {
    const tree = (this.rewound ??= new PlacedTree(this.now.tree.descendants(null)));
    const until = deadline(RESERVE_MS);
    for (; this.rewoundTo > seq; this.rewoundTo--) {
      if (this.ahead.length === 0) this.ahead = await readEntriesBefore(this.lensId, this.rewoundTo + 1);
      const [next] = this.ahead;
      if (next?.seq !== this.rewoundTo || Date.now() > until) return [];
      tree.rewind((await unpackEntry(this.lensId, next)).changes);
      this.ahead.shift();
    }
    return ancestorsOf(tree, changes);
  }
}
