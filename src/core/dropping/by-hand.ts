import { moveTo } from '../outline/moves';
import type { OutlineNode } from '../outline/nodes';
import { parentAt, placeAt, refusalAt, type Target } from '../outline/targets';
import { holderOf } from './landing';
import { type Plan, refused, type Scene } from './plan';

export const viewReorders = ({ view }: Scene): boolean => view.sorts.length + view.groups.length > 0;

/** A move of hand-placed rows, which never changes Jira. */
export function planByHand(scene: Scene, nodes: readonly OutlineNode[], target: Target): Plan {
  const place = placeAt(target, nodes);
  if (!place) return refused(refusalAt(target, nodes) ?? 'Rows cannot go there');
  if (!viewReorders(scene)) {
    const move = moveTo(nodes, target);
    return move ? { kind: 'rows', move } : { kind: 'nothing' };
  }
  // Such a view shows only folders and generators in their stored order.
  if (nodes.every(({ row, parent }) => row.kind === 'issue' && holderOf(parent) === parentAt(target)))
    return refused('The view sorts or groups these issues. Clear that to order them by hand');
  const before = place.beforeId ? scene.outline.find(place.beforeId) : undefined;
  const beforeId = before && before.row.kind !== 'issue' ? before.id : null;
  return { kind: 'rows', move: { parentId: place.parentId, beforeId, rowIds: nodes.map(({ id }) => id) } };
}
