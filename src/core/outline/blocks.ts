import type { GeneratorView } from '../../contract/generators';
import type { Block, OutlineRow } from '../../contract/outline';
import { derivedId } from './derived-id';

const TYPICAL_BLOCK = 256;
const LARGEST_BLOCK = 1_024;

const LETTERS = { issue: 'i', folder: 'f', generator: 'g', group: 'f' };
const [DIMMED, CYCLE] = [1, 2];

function endsBlock(id: string): boolean {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return (hash >>> 16) % TYPICAL_BLOCK === 0;
}

const emptyBlock = (): Block => ({ ids: [], depths: [], kinds: '', marks: '', values: [] });

/** Cuts where a row's id says so, not every so many rows, so that a change alters only the blocks it touches. */
export function toBlocks(rows: readonly OutlineRow[]): Block[] {
  const blocks: Block[] = [];
  let block = emptyBlock();
  for (const row of rows) {
    if (row.via) (block.vias ??= {})[block.ids.length] = row.via;
    block.ids.push(row.generated ? '' : row.id);
    block.depths.push(row.depth);
    block.kinds += LETTERS[row.kind];
    block.marks += (row.dimmed ? DIMMED : 0) + (row.cycle ? CYCLE : 0);
    block.values.push(row.issueId ?? row.name ?? JSON.stringify(row.generator));
    if (endsBlock(row.id) || block.ids.length === LARGEST_BLOCK) {
      blocks.push(block);
      block = emptyBlock();
    }
  }
  return block.ids.length > 0 ? [...blocks, block] : blocks;
}

function rowAt(block: Block, at: number, parentId: string | null, depth: number): OutlineRow {
  const [id, value = ''] = [block.ids[at], block.values[at]];
  if (!id)
    return {
      id: derivedId(parentId, value),
      parentId,
      depth,
      kind: 'issue',
      issueId: value,
      generated: true,
    };
  if (block.kinds[at] === LETTERS.issue) return { id, parentId, depth, kind: 'issue', issueId: value };
  if (block.kinds[at] === LETTERS.folder) return { id, parentId, depth, kind: 'folder', name: value };
  return { id, parentId, depth, kind: 'generator', generator: JSON.parse(value) as GeneratorView };
}

/** `path` holds the ids of the last row at each depth before the block, and afterwards those at its end. */
export const rowsOfBlock = (block: Block, path: string[]): OutlineRow[] =>
  block.depths.map((depth, at) => {
    const row = rowAt(block, at, path[depth - 1] ?? null, depth);
    const marks = Number(block.marks[at]);
    if (marks & DIMMED) row.dimmed = true;
    if (marks & CYCLE) row.cycle = true;
    if (block.vias?.[at]) row.via = block.vias[at];
    path[depth] = row.id;
    return row;
  });

export const issueIdsOf = (block: Block): string[] =>
  block.values.filter((_, at) => block.kinds[at] === LETTERS.issue);
