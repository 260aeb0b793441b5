import type { OutlineNode } from '../../src/core/outline/nodes';
import { isAmongArranged, parentAt, type Target } from '../../src/core/outline/targets';
import { type Issues, nameOf } from '../../src/core/outline/titles';
import { counted } from '../ui/counted';

export function rowsInWords(nodes: readonly OutlineNode[], issues: Issues): string {
  const [first] = nodes;
  if (!first || nodes.length > 1) return counted(nodes.length, 'row');
  const name = nameOf(first.row, issues);
  return first.row.kind === 'issue' ? name : `“${name}”`;
}

export function targetInWords(target: Target, issues: Issues): string {
  if (target.side === 'end') return 'at the end of the lens';
  if (isAmongArranged(target)) return 'among the sorted or grouped rows';
  const side = target.node === parentAt(target) ? 'inside' : target.side;
  return `${side} ${rowsInWords([target.node], issues)}`;
}
