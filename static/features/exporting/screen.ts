import type { GridModel } from '../../grid/grid-model';
import type { Screen } from './export-table';

export type Shown = Pick<GridModel, 'cells' | 'config' | 'view' | 'isLoading' | 'awaited'>;

export const screenOf = ({ cells, config, view }: Shown): Screen => ({
  ...cells,
  columns: config.columns,
  isOpen: view.isOpen,
});

/** Until then cells may be empty, and totals too low. */
export const hasAllFields = ({ isLoading, awaited }: Shown): boolean => !isLoading && awaited.length === 0;
