import type { ReactElement } from 'react';
import { MAX_RULES } from '../../../src/contract/limits';
import type { FormatRule } from '../../../src/contract/views';
import { tintOf } from '../../grid/tint';
import { SelectField } from '../../ui/select-field';
import { ConditionInputs, isComplete, NEW_CONDITION } from './condition-inputs';
import { ItemList, useItems } from './item-list';
import { NameSelect } from './name-select';
import { SettingsDialog } from './settings-dialog';
import type { ViewDialogProps } from './view-dialog';
import styles from './views.module.css';

const NEW_RULE: FormatRule = { when: NEW_CONDITION, applyTo: 'cell', colour: 'red' };
const SCOPES = { cell: 'The field’s cell', row: 'The whole row' };
const WEIGHTS = { regular: 'Regular', bold: 'Bold' };

const COLOURS = (['red', 'orange', 'yellow', 'green', 'teal', 'blue', 'purple', 'gray'] as const).map(
  (value) => ({
    value,
    label: value.charAt(0).toUpperCase() + value.slice(1),
    icon: <span className={styles.swatch} style={tintOf(value)} />,
  }),
);

export default function RulesDialog({ current, loaded, onClose }: ViewDialogProps): ReactElement {
  const [rules, list] = useItems(current.config.rules);
  return (
    <SettingsDialog
      title="Format"
      intro="Colours cells or rows by their fields. For each cell, the first rule that holds wins."
      change={rules.every(({ when }) => isComplete(when)) ? { rules } : undefined}
      current={current}
      onClose={onClose}
    >
      {(showsProblems) => (
        <ItemList
          {...list}
          nameOf={(_, at) => `rule ${at + 1}`}
          canStep={() => true}
          add={{ label: 'Add rule', item: NEW_RULE, most: MAX_RULES }}
        >
          {(rule, set) => (
            <>
              <ConditionInputs
                condition={rule.when}
                onChange={(when) => set({ ...rule, when })}
                current={current}
                issues={loaded.issues}
                showsProblems={showsProblems}
              />
              <div className={styles.line}>
                <NameSelect
                  label="Apply to"
                  names={SCOPES}
                  value={rule.applyTo}
                  onChange={(applyTo) => set({ ...rule, applyTo })}
                />
                <SelectField
                  label="Colour"
                  options={COLOURS}
                  value={COLOURS.find(({ value }) => value === rule.colour)}
                  onChange={({ value }) => set({ ...rule, colour: value })}
                />
                <NameSelect
                  label="Text"
                  names={WEIGHTS}
                  value={rule.bold ? 'bold' : 'regular'}
                  onChange={(weight) => set({ ...rule, bold: weight === 'bold' })}
                />
              </div>
            </>
          )}
        </ItemList>
      )}
    </SettingsDialog>
  );
}
