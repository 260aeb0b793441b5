import type { ReactElement } from 'react';
import { MAX_FILTERS } from '../../../src/contract/limits';
import { ConditionInputs, isComplete, NEW_CONDITION } from './condition-inputs';
import { ItemList, useItems } from './item-list';
import { SettingsDialog } from './settings-dialog';
import type { ViewDialogProps } from './view-dialog';

export default function FiltersDialog({ current, loaded, onClose }: ViewDialogProps): ReactElement {
  const first = current.config.filters;
  const [conditions, list] = useItems(first.length > 0 ? first : [NEW_CONDITION]);
  const filters = conditions.filter(({ field }) => field !== '');
  return (
    <SettingsDialog
      title="Filter"
      intro="Shows the issues that pass every filter. The rows above them stay, dimmed, and totals cover what is shown."
      change={filters.every(isComplete) ? { filters } : undefined}
      current={current}
      onClose={onClose}
    >
      {(showsProblems) => (
        <ItemList
          {...list}
          nameOf={(_, at) => `filter ${at + 1}`}
          add={{ label: 'Add filter', item: NEW_CONDITION, most: MAX_FILTERS }}
        >
          {(condition, onChange) => (
            <ConditionInputs {...{ condition, onChange, current, showsProblems }} issues={loaded.issues} />
          )}
        </ItemList>
      )}
    </SettingsDialog>
  );
}
