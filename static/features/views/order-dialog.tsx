import type { ReactElement } from 'react';
import { MAX_ORDERINGS } from '../../../src/contract/limits';
import type { Sort } from '../../../src/core/views/arrange';
import { FieldPicker } from '../../ui/field-picker';
import { canGroupBy } from '../columns/column-actions';
import { ItemList, useItems } from './item-list';
import { NameSelect } from './name-select';
import { SettingsDialog } from './settings-dialog';
import { formulasIn } from './use-field-info';
import type { ViewDialogProps } from './view-dialog';

const DIRECTIONS = { asc: 'Ascending', desc: 'Descending' };
const NEW_SORT: Sort = { field: '', direction: 'asc' };

export default function OrderDialog({ current, onClose }: ViewDialogProps): ReactElement {
  const [allGroups, groupList] = useItems(current.config.groups);
  const [allSorts, sortList] = useItems(current.config.sorts);
  const groups = allGroups.filter(Boolean);
  const sorts = allSorts.filter(({ field }) => field !== '');
  return (
    <SettingsDialog
      title="Sort and group"
      intro="Issues are sorted among their siblings, and grouped within each folder. The lens’s own order is kept."
      change={{ groups, sorts }}
      current={current}
      onClose={onClose}
    >
      {() => (
        <>
          <ItemList
            {...sortList}
            nameOf={(_, at) => `sort ${at + 1}`}
            canStep={() => true}
            add={{ label: 'Add sort', item: NEW_SORT, most: MAX_ORDERINGS }}
          >
            {(sort, set) => (
              <>
                <FieldPicker
                  label="Sort by"
                  formulas={formulasIn(current)}
                  value={sort.field}
                  autoFocus={sort.field === ''}
                  offers={({ id }) => !sorts.some(({ field }) => field === id)}
                  onChange={({ id }) => set({ ...sort, field: id })}
                />
                <NameSelect
                  label="Direction"
                  names={DIRECTIONS}
                  value={sort.direction}
                  onChange={(direction) => set({ ...sort, direction })}
                />
              </>
            )}
          </ItemList>
          <ItemList
            {...groupList}
            nameOf={(_, at) => `grouping ${at + 1}`}
            canStep={() => true}
            add={{ label: 'Add grouping', item: '', most: MAX_ORDERINGS }}
          >
            {(group, set) => (
              <FieldPicker
                label="Group by"
                formulas={formulasIn(current)}
                value={group}
                autoFocus={group === ''}
                offers={(field) => canGroupBy(field) && !groups.includes(field.id)}
                onChange={({ id }) => set(id)}
              />
            )}
          </ItemList>
        </>
      )}
    </SettingsDialog>
  );
}
