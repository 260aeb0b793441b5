import { MAX_TOGGLED_ROWS } from '../../contract/limits';
import type { Expansion } from '../../contract/outline';
import { openTest } from './expansion';
import type { Outline, OutlineNode } from './nodes';

/** The same expansion if the nodes are so already. */
export function withOpen(expansion: Expansion, nodes: readonly OutlineNode[], open: boolean): Expansion {
  const isOpen = openTest(expansion);
  const flipped = new Set(nodes.filter((node) => isOpen(node) !== open).map((node) => node.id));
  if (flipped.size === 0) return expansion;
  const kept = expansion.toggled.filter((id) => !flipped.delete(id));
  return { level: expansion.level, toggled: [...kept, ...flipped] };
}

export function revealing(expansion: Expansion, nodes: readonly OutlineNode[]): Expansion {
  const ancestors = new Set<OutlineNode>();
  for (const node of nodes)
    for (let above = node.parent; above && !ancestors.has(above); above = above.parent) ancestors.add(above);
  return withOpen(expansion, [...ancestors], true);
}

/** Open and closed follow from depth, so rows that change depth must be told to stay as they were. */
export function carriedOver(expansion: Expansion, before: Outline, after: Outline): Expansion {
  const wasOpen = openTest(expansion);
  const open: OutlineNode[] = [];
  const closed: OutlineNode[] = [];
  const parents = new Map<string, OutlineNode>();
  for (const node of before.nodes) if (node.children.length > 0) parents.set(node.id, node);
  for (const node of after.nodes) {
    const old = node.children.length > 0 ? parents.get(node.id) : undefined;
    if (old && old.depth !== node.depth) (wasOpen(old) ? open : closed).push(node);
  }
  return withOpen(withOpen(expansion, open, true), closed, false);
}

/** What is worth remembering: the latest toggles of rows that still have children. */
export function toRemember({ level, toggled }: Expansion, outline: Outline): Expansion {
  const parents = toggled.filter((id) => outline.find(id)?.children.length);
  return { level, toggled: parents.slice(-MAX_TOGGLED_ROWS) };
}
