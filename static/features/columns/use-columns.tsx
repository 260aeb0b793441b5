import { lazy, useState } from 'react';
import { formulaColumns } from '../../../src/core/views/formula-fields';
import { withColumn } from '../../../src/core/views/view-edits';
import type { ColumnMenuAt } from '../../grid/grid-model';
import { returnToGrid } from '../../grid/return-to-grid';
import { enterGrid } from '../../grid/use-tree-view';
import type { Feature, LensPage } from '../../page/feature';
import { Lazy } from '../../ui/lazy';
import { FormulaCell } from '../formulas/formula-value';
import { ValueCell } from './value-cell';

const ColumnMenu = lazy(() => import('./column-menu'));
const FormulaDialog = lazy(() => import('../formulas/formula-dialog'));

export function useColumns({ current, loaded, view }: LensPage): Feature {
  const [menuAt, openColumnMenu] = useState<ColumnMenuAt>();
  const close = (): void => openColumnMenu(undefined);
  const [editedId, edit] = useState<string>();
  const { columns } = current.config;
  const edited = formulaColumns(columns).find(({ id }) => id === editedId);
  const stopEditing = (): void => {
    edit(undefined);
    returnToGrid(view);
  };
  const editor = edited && (
    <Lazy onFail={stopEditing}>
      <FormulaDialog
        column={edited}
        columns={columns}
        current={current}
        loaded={loaded}
        onSave={(column) => current.change({ columns: withColumn(columns, column) })}
        onClose={stopEditing}
      />
    </Lazy>
  );
  return {
    grid: { openColumnMenu },
    cells: { field: ValueCell, progress: ValueCell, formula: FormulaCell },
    layer:
      editor ??
      (menuAt && (
        <Lazy key={menuAt.columnId} onFail={close}>
          <ColumnMenu
            {...menuAt}
            current={current}
            onClose={close}
            onLost={() => enterGrid(view)}
            onEditFormula={() => edit(menuAt.columnId)}
          />
        </Lazy>
      )),
  };
}
