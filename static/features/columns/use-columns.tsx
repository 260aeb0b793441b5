import { lazy, useState } from 'react';
import type { ColumnMenuAt } from '../../grid/grid-model';
import { enterGrid } from '../../grid/use-tree-view';
import type { Feature, LensPage } from '../../page/feature';
import { Lazy } from '../../ui/lazy';
import { ValueCell } from './value-cell';

const ColumnMenu = lazy(() => import('./column-menu'));

export function useColumns({ current, view }: LensPage): Feature {
  const [menuAt, openColumnMenu] = useState<ColumnMenuAt>();
  const close = (): void => openColumnMenu(undefined);
  return {
    grid: { openColumnMenu },
    cells: { field: ValueCell, progress: ValueCell },
    layer: menuAt && (
      <Lazy key={menuAt.columnId} onFail={close}>
        <ColumnMenu {...menuAt} current={current} onClose={close} onLost={() => enterGrid(view)} />
      </Lazy>
    ),
  };
}
