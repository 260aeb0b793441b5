import { type ReactElement, useEffect } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Condition } from '../../../src/contract/views';
import type { Issues } from '../../../src/core/outline/titles';
import { isDated, testsFor } from '../../../src/core/views/conditions';
import type { CurrentView } from '../../client/open-view';
import { FieldPicker } from '../../ui/field-picker';
import { ConditionValues } from './condition-values';
import { NameSelect } from './name-select';
import { formulasIn, useFieldInfo } from './use-field-info';

export const NEW_CONDITION: Condition = { field: '', test: 'is', values: [] };

const TEST_NAMES: Record<Condition['test'], string> = {
  is: 'is',
  'is-not': 'is not',
  contains: 'contains',
  less: 'is less than',
  greater: 'is more than',
  empty: 'is empty',
  'not-empty': 'is not empty',
};

const DATE_TEST_NAMES = { ...TEST_NAMES, less: 'is before', greater: 'is after' };

const needsValue = (test: Condition['test']): boolean => test !== 'empty' && test !== 'not-empty';

export const isComplete = ({ field, test, values }: Condition): boolean =>
  field !== '' && (values.length > 0 || !needsValue(test));

const firstFor = (field: FieldInfo): Condition =>
  isDated(field)
    ? { field: field.id, test: 'less', values: ['today'] }
    : { field: field.id, test: testsFor(field)[0] ?? 'is', values: [] };

interface Props {
  condition: Condition;
  onChange: (condition: Condition) => void;
  current: CurrentView;
  issues: Issues;
  showsProblems: boolean;
}

export function ConditionInputs({
  condition,
  onChange,
  current,
  issues,
  showsProblems,
}: Props): ReactElement {
  const field = useFieldInfo(current).get(condition.field);
  const { preload } = current;
  // The values on offer are those of the lens's issues.
  useEffect(() => (condition.field ? preload(condition.field) : undefined), [preload, condition.field]);
  const setTest = (test: Condition['test']): void => {
    const keeps = needsValue(test) && (test === 'contains') === (condition.test === 'contains');
    onChange({ ...condition, test, ...(keeps ? {} : { values: [], ids: undefined }) });
  };
  return (
    <>
      <FieldPicker
        label="Field"
        formulas={formulasIn(current)}
        value={condition.field}
        autoFocus={condition.field === ''}
        problem={showsProblems && condition.field === '' ? 'Choose a field' : undefined}
        onChange={(picked) => onChange(firstFor(picked))}
      />
      {field && (
        <NameSelect
          label="Test"
          names={isDated(field) ? DATE_TEST_NAMES : TEST_NAMES}
          offered={testsFor(field)}
          value={condition.test}
          onChange={setTest}
        />
      )}
      {field && needsValue(condition.test) && (
        <ConditionValues
          key={`${field.id} ${condition.test === 'contains'}`}
          field={field}
          condition={condition}
          issues={issues}
          isMissing={showsProblems && !isComplete(condition)}
          onChange={(chosen) => onChange({ ...condition, ...chosen })}
        />
      )}
    </>
  );
}
