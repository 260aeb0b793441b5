import { useState } from 'react';
import { rowElementAt } from '../../grid/grid-elements';
import type { Point } from '../../grid/grid-model';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { RowMenu } from './row-menu';

const shortcuts = section('Expand and open', {
  rowMenu: { label: 'Row actions', keys: ['Shift+F10', '.', 'ContextMenu'] },
});

export function useRowMenu({ view }: LensPage): Feature {
  const [at, openMenu] = useState<Point>();
  return {
    shortcuts,
    commands: {
      rowMenu: commandOn(view.cursor, (index) => {
        const box = rowElementAt(index)?.querySelector('[data-indent]')?.getBoundingClientRect();
        if (box) openMenu({ x: box.right, y: box.top + box.height / 2 + 12 });
      }),
    },
    grid: { openMenu },
    layer: at && <RowMenu key={`${at.x} ${at.y}`} at={at} view={view} onClose={() => openMenu(undefined)} />,
  };
}
