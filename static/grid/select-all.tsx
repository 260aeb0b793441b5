import type { ReactElement } from 'react';
import { useGridModel } from './grid-model';
import { RowCheckbox } from './row-checkbox';

export function SelectAll(): ReactElement {
  const { selected, shown, setSelected } = useGridModel().view;
  const some = selected.length > 0;
  return (
    <RowCheckbox
      label="Select all rows"
      state={some && (selected.length === shown.length || 'mixed')}
      onToggle={() => setSelected(some ? [] : shown)}
    />
  );
}
