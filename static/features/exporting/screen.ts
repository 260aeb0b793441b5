import type { LensPage } from '../../page/feature';
import type { Screen } from './export-table';

export type Shown = Pick<LensPage, 'cells' | 'current' | 'view' | 'loaded'>;

export const screenOf = ({ cells, current, view }: Shown): Screen => ({
  ...cells,
  columns: current.config.columns,
  isOpen: view.isOpen,
});

/** Until then cells may be empty, and totals too low. */
export const hasAllFields = ({ loaded, current }: Shown): boolean =>
  loaded.pending === 0 && current.awaited.length === 0 && !current.formulas?.isLoading;
