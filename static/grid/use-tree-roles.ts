import { type RefObject, useLayoutEffect } from 'react';
import { nodeOfRow, ROW, VIEWPORT } from './grid-elements';
import type { GridModel } from './grid-model';

function setAttributes(
  element: Element,
  values: Record<string, string | number | boolean | undefined>,
): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** AG Grid Community knows only flat grids, so the tree's roles and row states are put on its elements. */
export function useTreeRoles(
  container: RefObject<HTMLElement>,
  label: string,
  { view, cutIds }: GridModel,
): void {
  useLayoutEffect(() => {
    const root = container.current;
    if (!root) return undefined;
    const describe = (): void => {
      const grid = root.querySelector(VIEWPORT);
      if (grid) setAttributes(grid, { role: 'treegrid', 'aria-label': label, 'aria-multiselectable': true });
      for (const row of root.querySelectorAll(ROW)) {
        const node = nodeOfRow(row, view.shown);
        if (!node) continue;
        setAttributes(row, {
          'aria-level': node.depth + 1,
          'aria-posinset': node.position + 1,
          'aria-setsize': node.siblings.length,
          'aria-expanded': node.children.length > 0 ? view.isOpen(node) : undefined,
          'aria-selected': view.selection.ids.has(node.id),
          'data-faded': cutIds.has(node.id) || undefined,
          'data-dimmed': node.row.dimmed || undefined,
        });
      }
    };
    describe();
    const observer = new MutationObserver(describe);
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['role', 'aria-level', 'row-index'],
    });
    return () => observer.disconnect();
  }, [container, label, view, cutIds]);
}
