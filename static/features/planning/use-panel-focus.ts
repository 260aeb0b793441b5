import { type RefObject, useEffect, useRef } from 'react';
import { returnToGrid } from '../../grid/return-to-grid';
import type { TreeView } from '../../grid/use-tree-view';
import { comboOf } from '../../ui/key-names';
import { isBusy } from '../../ui/keyboard-owner';

export const TO_PANEL = { keys: ['Alt+P'] };

/** For a panel that is no modal: a key leads to it. Gives the function that hands the keyboard back as it closes. */
export function usePanelFocus(
  panel: RefObject<HTMLElement>,
  view: TreeView,
  takesFocus: boolean,
): () => void {
  const cameFrom = useRef(document.activeElement);
  useEffect(() => {
    // The menu that opened it hands the keyboard to its own button first.
    const frame = takesFocus ? requestAnimationFrame(() => panel.current?.focus()) : 0;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!TO_PANEL.keys.includes(comboOf(event)) || isBusy(event.target)) return;
      event.preventDefault();
      if (!panel.current?.contains(document.activeElement)) cameFrom.current = document.activeElement;
      panel.current?.focus();
    };
    document.addEventListener('keydown', onKeyDown, true);
    return () => {
      cancelAnimationFrame(frame);
      document.removeEventListener('keydown', onKeyDown, true);
    };
  }, [panel, takesFocus]);
  return () => {
    const from = cameFrom.current;
    if (from instanceof HTMLElement && from.isConnected && from !== document.body) from.focus();
    else returnToGrid(view);
  };
}
