import type { Block, OutlineRow } from '../contract/outline';

const TYPICAL_BLOCK = 256;
const LARGEST_BLOCK = 1_024;

function endsBlock(id: string): boolean {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return (hash >>> 16) % TYPICAL_BLOCK === 0;
}

const emptyBlock = (): Block => ({ ids: [], depths: [], kinds: '', values: [] });

/** Cuts where a row's id says so, not every so many rows, so that a change alters only the blocks it touches. */
export function toBlocks(rows: readonly OutlineRow[]): Block[] {
  const blocks: Block[] = [];
  let block = emptyBlock();
  for (const row of rows) {
    block.ids.push(row.id);
    block.depths.push(row.depth);
    block.kinds += row.kind === 'issue' ? 'i' : 'f';
    block.values.push(row.issueId ?? row.name ?? '');
    if (endsBlock(row.id) || block.ids.length === LARGEST_BLOCK) {
      blocks.push(block);
      block = emptyBlock();
    }
  }
  return block.ids.length > 0 ? [...blocks, block] : blocks;
}

export function fromBlocks(blocks: readonly Block[]): OutlineRow[] {
  const rows: OutlineRow[] = [];
  const path: string[] = [];
  for (const block of blocks) {
    block.ids.forEach((id, at) => {
      const depth = block.depths[at] ?? 0;
      const value = block.values[at] ?? '';
      const parentId = path[depth - 1] ?? null;
      path[depth] = id;
      rows.push(
        block.kinds[at] === 'i'
          ? { id, parentId, depth, kind: 'issue', issueId: value }
          : { id, parentId, depth, kind: 'folder', name: value },
      );
    });
  }
  return rows;
}

export const issueIdsOf = (block: Block): string[] => block.values.filter((_, at) => block.kinds[at] === 'i');
