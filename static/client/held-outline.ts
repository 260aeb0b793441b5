import type { Block, OpenedLens, OutlineRow } from '../../src/contract/outline';
import { fromBlocks, issueIdsOf } from '../../src/core/outline/blocks';

export interface TicketedBlock {
  issueIds: string[];
  ticket: string;
}

/** The blocks of an open lens, and the rows that they make. */
export class HeldOutline {
  /** The same array for as long as the outline is the same. */
  rows: OutlineRow[] = [];
  private blocks = new Map<string, Block>();
  private order = '';

  get hashes(): string[] {
    return [...this.blocks.keys()];
  }

  /** Keeps the blocks of an answer, and says whether its outline is whole now. */
  take({ outline, blocks: sent }: Pick<OpenedLens, 'outline' | 'blocks'>): boolean {
    const blocks = new Map<string, Block>();
    for (const { hash } of outline) {
      const block = sent[hash] ?? this.blocks.get(hash);
      if (block) blocks.set(hash, block);
    }
    this.blocks = blocks;
    if (!outline.every(({ hash }) => blocks.has(hash))) return false;
    const order = outline.map(({ hash }) => hash).join();
    if (order !== this.order) this.rows = fromBlocks(outline.flatMap(({ hash }) => blocks.get(hash) ?? []));
    this.order = order;
    return true;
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
}
