import type { Block, OpenedLens, OutlineRow } from '../../src/contract/outline';
import { issueIdsOf, rowsOfBlock } from '../../src/core/outline/blocks';

export interface TicketedBlock {
  issueIds: string[];
  ticket: string;
}

/** The rows that a block made beneath certain others. The same block makes other rows elsewhere. */
interface Unpacked {
  rows: OutlineRow[];
  path: string[];
}

/** The issues of the blocks that have come and gone. One that has only moved is in both. */
export interface Turnover {
  come: string[];
  gone: string[];
}

function issueIdsIn(lists: readonly OutlineRow[][]): string[] {
  const ids: string[] = [];
  for (const rows of lists) for (const { issueId } of rows) if (issueId !== undefined) ids.push(issueId);
  return ids;
}

/** The blocks of an open lens, and the rows that they make. */
export class HeldOutline {
  /** The same array for as long as the outline is the same. */
  rows: OutlineRow[] = [];
  private blocks = new Map<string, Block>();
  private order = '';
  private unpacked = new Map<string, Unpacked>();

  get hashes(): string[] {
    return [...this.blocks.keys()];
  }

  /** Keeps the blocks of an answer, and gives `undefined` if its outline is not whole yet. */
  take({ outline, blocks: sent }: Pick<OpenedLens, 'outline' | 'blocks'>): Turnover | undefined {
    const blocks = new Map<string, Block>();
    for (const { hash } of outline) {
      const block = sent[hash] ?? this.blocks.get(hash);
      if (block) blocks.set(hash, block);
    }
    this.blocks = blocks;
    if (!outline.every(({ hash }) => blocks.has(hash))) return undefined;
    const order = outline.map(({ hash }) => hash).join();
    if (order === this.order) return { come: [], gone: [] };
    this.order = order;
    return this.unpack(outline);
  }

  /** The blocks that hold any of `wanted`, in pages of up to `pageSize` issues. */
  pagesOf(outline: OpenedLens['outline'], wanted: ReadonlySet<string>, pageSize: number): TicketedBlock[][] {
    const pages: TicketedBlock[][] = [];
    let size = Infinity;
    for (const { hash, ticket } of wanted.size > 0 ? outline : []) {
      const block = this.blocks.get(hash);
      const issueIds = block && ticket ? issueIdsOf(block) : [];
      if (!issueIds.some((id) => wanted.has(id))) continue;
      size += issueIds.length;
      if (size > pageSize) {
        pages.push([]);
        size = issueIds.length;
      }
      pages.at(-1)?.push({ issueIds, ticket });
    }
    return pages;
  }

  /** Keeps the rows of the blocks that stand where they stood, so that the cost follows the change. */
  private unpack(outline: OpenedLens['outline']): Turnover {
    const before = this.unpacked;
    const made: OutlineRow[][] = [];
    this.unpacked = new Map();
    let path: string[] = [];
    for (const { hash } of outline) {
      const block = this.blocks.get(hash);
      if (!block) continue;
      const above = path.slice(0, block.depths[0]);
      let key = `${hash} ${above.join()}`;
      // Siblings are distinct, but two generators may list the same issues side by side.
      while (this.unpacked.has(key)) key += ' ';
      const kept = before.get(key);
      const unpacked = kept ?? { rows: rowsOfBlock(block, above), path: above };
      if (!kept) made.push(unpacked.rows);
      before.delete(key);
      this.unpacked.set(key, unpacked);
      path = unpacked.path;
    }
    this.rows = ([] as OutlineRow[]).concat(...Array.from(this.unpacked.values(), ({ rows }) => rows));
    return { come: issueIdsIn(made), gone: issueIdsIn(Array.from(before.values(), ({ rows }) => rows)) };
  }
}
