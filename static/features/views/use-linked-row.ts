import { useEffect, useRef } from 'react';
import { useRoute } from '../../forge/routing';
import type { TreeView } from '../../grid/use-tree-view';

/** Goes to the row that the address names, once it is there. Gives true while it is not. */
export function useLinkedRow(view: TreeView): boolean {
  const rowId = useRoute().query.row;
  const reached = useRef<string>();
  const [isThere, { show }] = [rowId !== undefined && view.outline.find(rowId) !== undefined, view];
  useEffect(() => {
    if (rowId === undefined) reached.current = undefined;
    if (rowId === undefined || !isThere || reached.current === rowId) return;
    reached.current = rowId;
    show([rowId]);
  }, [rowId, isThere, show]);
  return rowId !== undefined && !isThere;
}
