import Button from '@atlaskit/button/default/button';
import Select from '@atlaskit/select/default';
import { lazy, type ReactElement, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import { MAX_COLUMNS } from '../../../src/contract/limits';
import type { Column } from '../../../src/contract/views';
import { columnName, MEASURE_NAMES, TOTAL_NAMES } from '../../../src/core/views/cell-values';
import { totalsFor } from '../../../src/core/views/column-totals';
import { type FormulaColumn, formulaField } from '../../../src/core/views/formula-fields';
import { canStep } from '../../../src/core/views/view-edits';
import type { FieldLookup } from '../../../src/core/views/view-fields';
import { FieldPicker } from '../../ui/field-picker';
import { Lazy } from '../../ui/lazy';
import { SelectField } from '../../ui/select-field';
import { FigurePicker } from '../formulas/figure-picker';
import { ItemList, keyed, useItems } from './item-list';
import { NameSelect } from './name-select';
import { SettingsDialog } from './settings-dialog';
import { useFieldInfo } from './use-field-info';
import type { ViewDialogProps } from './view-dialog';
import styles from './views.module.css';

const FormulaDialog = lazy(() => import('../formulas/formula-dialog'));

const DENSITIES = { comfortable: 'Comfortable', compact: 'Compact' };
const MEASURES = (['count', 'points', 'time'] as const).map((value) => ({
  value,
  label: MEASURE_NAMES[value],
}));

interface TotalProps {
  column: Column;
  fields: FieldLookup;
  onChange: (column: Column) => void;
}

function TotalSelect({ column, fields, onChange }: TotalProps): ReactElement {
  if (column.kind !== 'field' && column.kind !== 'formula') return <span />;
  const field = column.kind === 'field' ? fields.get(column.field) : formulaField(column);
  if (!field) return <span />;
  const options = [undefined, ...totalsFor(field)].map((total) => ({
    value: total ?? '',
    label: total ? TOTAL_NAMES[total] : 'No total',
    total,
  }));
  return (
    <Select
      label={`Total of ${columnName(column, fields)}`}
      spacing="compact"
      menuPosition="fixed"
      shouldPreventEscapePropagation
      options={options}
      value={options.find(({ total }) => total === column.total)}
      onChange={(option) => onChange({ ...column, total: option?.total })}
    />
  );
}

export default function ColumnsDialog({ current, loaded, onClose }: ViewDialogProps): ReactElement {
  const { config } = current;
  const fields = useFieldInfo(current);
  const [others, { entries, onChange: setEntries }] = useItems(config.columns.slice(1));
  const [density, setDensity] = useState(config.density);
  const columns = [...config.columns.slice(0, 1), ...others];
  const isFull = columns.length >= MAX_COLUMNS;
  const add = (column: Column): void => setEntries([...entries, keyed(column)]);
  const [editing, setEditing] = useState<{ column?: FormulaColumn }>();
  if (editing) {
    const close = (): void => setEditing(undefined);
    const put = (column: Column): void =>
      setEntries(entries.map((one) => (one.item.id === column.id ? { ...one, item: column } : one)));
    return (
      <Lazy onFail={close}>
        <FormulaDialog
          {...editing}
          columns={columns}
          current={current}
          loaded={loaded}
          onSave={editing.column ? put : add}
          onClose={close}
        />
      </Lazy>
    );
  }
  return (
    <SettingsDialog
      title="Columns"
      intro="A total covers each row and everything beneath it. To pin, wrap or lock a column, use the menu in its header."
      change={{ columns, density }}
      current={current}
      onClose={onClose}
    >
      {() => (
        <>
          <div className={styles.inputs}>
            {isFull ? (
              <p role="status">A view can have at most {MAX_COLUMNS} columns. Remove one to add another.</p>
            ) : (
              <>
                <FieldPicker
                  label="Add a field"
                  value={undefined}
                  onChange={({ id }) => add({ kind: 'field', id: newId(), field: id })}
                />
                <SelectField<(typeof MEASURES)[number]>
                  label="Add a progress bar"
                  placeholder="Choose a measure"
                  options={MEASURES}
                  value={undefined}
                  onChange={({ value }) => add({ kind: 'progress', id: newId(), by: value })}
                />
              </>
            )}
            <NameSelect label="Density" names={DENSITIES} value={density} onChange={setDensity} />
          </div>
          {!isFull && (
            <div className={styles.inputs}>
              <FigurePicker lensId={loaded.lens.id} onChange={add} />
              <div className={styles.besideInput}>
                <Button onClick={() => setEditing({})}>Add a formula</Button>
              </div>
            </div>
          )}
          <ItemList
            entries={entries}
            onChange={setEntries}
            nameOf={(column) => columnName(column, fields)}
            canStep={(at, by) => canStep(columns, at + 1, by)}
          >
            {(column, set) => (
              <>
                <span className={styles.columnName}>
                  {columnName(column, fields)}{' '}
                  {column.kind === 'formula' && (
                    <Button spacing="compact" onClick={() => setEditing({ column })}>
                      Edit formula
                    </Button>
                  )}
                </span>
                <TotalSelect column={column} fields={fields} onChange={set} />
              </>
            )}
          </ItemList>
        </>
      )}
    </SettingsDialog>
  );
}
