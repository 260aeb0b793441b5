import { useEffect, useMemo, useState } from 'react';
import type { Column } from '../../../src/contract/views';
import { gridIdOf } from '../../grid/column-ids';
import { cellSelector, LANES_COLUMN, nodeOfRow, ROW, TREE_COLUMN } from '../../grid/grid-elements';
import type { TreeView } from '../../grid/use-tree-view';
import { closest } from '../../ui/closest';
import { useLatest } from '../../ui/use-latest';
import { columnIdOf, followSweep } from './sweep';

interface Span {
  /** The column that has the keyboard. */
  focused: string;
  /** Several columns. They hold for as long as the selection of rows starts at `rowId`. */
  wide?: { from: string; to: string; rowId: string | undefined };
}

export interface ColumnSpan {
  /** In the order on screen. */
  all: Column[];
  /** Those of the range. None while the keyboard is in the tree column alone, where commands act on rows. */
  chosen: Column[];
  widen: (step: 1 | -1) => void;
}

const startOf = ({ selection }: TreeView): string | undefined => selection.anchorId ?? selection.cursorId;

/** A range of cells is the selected rows across some columns. The rows are the tree's business; this keeps the columns. */
export function useColumnSpan(view: TreeView, columns: readonly Column[]): ColumnSpan {
  const [span, setSpan] = useState<Span>({ focused: TREE_COLUMN });
  const all = useMemo(() => {
    const isLeft = ({ kind, pinned }: Column): boolean => kind === 'tree' || pinned === true;
    return [...columns.filter(isLeft), ...columns.filter((column) => !isLeft(column))];
  }, [columns]);
  const wide = view.selected.length > 0 && span.wide?.rowId === startOf(view) ? span.wide : undefined;
  const { from, to } = wide ?? { from: span.focused, to: span.focused };
  const chosen = useMemo(() => {
    const ends = [from, to].map((id) => all.findIndex((column) => gridIdOf(column) === id));
    return Math.min(...ends) < 0 || Math.max(...ends) === 0
      ? []
      : all.slice(Math.min(...ends), Math.max(...ends) + 1);
  }, [all, from, to]);

  const latest = useLatest({ view, from, wide, chosen });
  useEffect(() => {
    let stopSweep: (() => void) | undefined;
    const onFocus = ({ target }: FocusEvent): void => {
      const focused = columnIdOf(target);
      if (focused) setSpan((now) => (now.focused === focused ? now : { focused }));
    };
    const onPress = ({ target, button, shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
      const now = latest.current;
      const focused = columnIdOf(target);
      const node = nodeOfRow(closest(target, ROW), now.view.shown);
      if (!focused || !node) return;
      const isInside =
        now.view.selection.ids.has(node.id) && now.chosen.some((one) => gridIdOf(one) === focused);
      if (button !== 0) return setSpan({ focused, wide: isInside ? now.wide : undefined });
      if (focused === TREE_COLUMN || focused === LANES_COLUMN) return setSpan({ focused });
      if (shiftKey)
        return setSpan({ focused, wide: { from: now.from, to: focused, rowId: startOf(now.view) } });
      setSpan({ focused });
      if (ctrlKey || metaKey || closest(target, 'a, button, input')) return;
      stopSweep?.();
      stopSweep = followSweep(
        () => latest.current.view,
        (column) => setSpan({ focused, wide: { from: focused, to: column, rowId: node.id } }),
      );
    };
    document.addEventListener('focusin', onFocus);
    document.addEventListener('mousedown', onPress, true);
    return () => {
      stopSweep?.();
      document.removeEventListener('focusin', onFocus);
      document.removeEventListener('mousedown', onPress, true);
    };
  }, [latest]);

  const widen = (step: 1 | -1): void => {
    const next = all[all.findIndex((column) => gridIdOf(column) === to) + step];
    const { cursor, cursorNode, selected } = view;
    if (!next || cursor === undefined || !cursorNode) return;
    if (selected.length === 0) view.pick(cursorNode.id, 'only');
    const rowId = selected.length === 0 ? cursorNode.id : startOf(view);
    setSpan({ focused: span.focused, wide: { from, to: gridIdOf(next), rowId } });
    document
      .querySelector(cellSelector(cursor, gridIdOf(next)))
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  return { all, chosen, widen };
}
