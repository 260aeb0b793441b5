import type { DOMAttributes, MouseEvent } from 'react';
import type { OutlineNode } from '../../src/core/outline/nodes';
import type { PickMode } from '../../src/core/outline/selection';
import { closest } from '../ui/closest';
import { inLanes, inTreeColumn, nodeOfRow, ROW } from './grid-elements';
import type { GridModel } from './grid-model';

const pickMode = (event: MouseEvent): PickMode =>
  event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only';

export interface RowGestures {
  /** The main button went down on a row: a drag may follow. */
  onRowPress?: (event: MouseEvent) => void;
  onRowDoubleClick: () => void;
}

/** Selection by mouse. A press on a selected row keeps the selection, so that all of it can be dragged. */
export function rowPointer({ view, openMenu }: GridModel, gestures: RowGestures): DOMAttributes<HTMLElement> {
  const onRow =
    (handle: (event: MouseEvent, node: OutlineNode, onControl: boolean) => void) =>
    (event: MouseEvent): void => {
      const node = nodeOfRow(closest(event.target, ROW), view.shown);
      if (!node || closest(event.target, '[data-editor]')) return;
      handle(event, node, closest(event.target, 'a, button, input') !== null);
    };
  const keepOrPick = (node: OutlineNode): PickMode => (view.selection.ids.has(node.id) ? 'cursor' : 'only');

  return {
    onMouseDown: onRow((event, node, onControl) => {
      if (onControl) {
        // The cell takes the keyboard, not the control in it.
        event.preventDefault();
        view.pick(node.id, 'cursor', { focus: true });
        return;
      }
      // In a column of values, a press starts a range of cells and never a drag.
      const isInTree = inTreeColumn(event.target);
      if (event.button === 0 && !isInTree && !inLanes(event.target))
        return view.pick(node.id, pickMode(event));
      const plain = event.button !== 0 || pickMode(event) === 'only';
      view.pick(node.id, plain ? keepOrPick(node) : pickMode(event));
      if (plain && event.button === 0 && isInTree) gestures.onRowPress?.(event);
    }),
    onClick: onRow((event, node, onControl) => {
      // Rows may have shifted since the press, which put the cursor on the one that was meant.
      if (!onControl && pickMode(event) === 'only' && node === view.cursorNode) view.pick(node.id, 'only');
    }),
    onDoubleClick: onRow((event, _node, onControl) => {
      if (!onControl && pickMode(event) === 'only') gestures.onRowDoubleClick();
    }),
    onContextMenu: onRow((event, node) => {
      if (closest(event.target, 'a')) return;
      event.preventDefault();
      view.pick(node.id, keepOrPick(node));
      openMenu({ x: event.clientX, y: event.clientY });
    }),
  };
}
