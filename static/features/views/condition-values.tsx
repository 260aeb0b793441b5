import { Checkbox } from '@atlaskit/checkbox/checkbox';
import Select from '@atlaskit/select/default';
import Textfield from '@atlaskit/textfield/text-field';
import { type ReactElement, useMemo, useState } from 'react';
import { HIDDEN_ISSUE } from '../../../src/contract/base-fields';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Condition } from '../../../src/contract/views';
import type { Issues } from '../../../src/core/outline/titles';
import { choicesIn, upgraded } from '../../../src/core/views/condition-choices';
import { isDated, isNumeric } from '../../../src/core/views/conditions';
import { DateField } from '../../ui/date-field';
import { Field } from '../../ui/field';
import type { Choice } from '../../ui/select-field';
import { readTyped, wantedInWords, writeTyped } from '../../ui/typed-values';

const MAX_VALUES = 50;
const MAX_VALUE_LENGTH = 300;
const MOST_LISTED = 100;

interface Props {
  field: FieldInfo;
  condition: Condition;
  issues: Issues;
  isMissing: boolean;
  onChange: (chosen: Pick<Condition, 'values' | 'ids'>) => void;
}

/** A moment is filtered by its day. */
const kindOf = (field: FieldInfo): FieldInfo => (isDated(field) ? { ...field, type: 'date' } : field);

function parse(text: string, field: FieldInfo): Condition['values'] {
  const value = text === '' ? null : readTyped(kindOf(field), text);
  return value === null ? [] : [value];
}

function TypedValue({ field, condition: { values }, isMissing, onChange }: Props): ReactElement {
  const isToday = isDated(field) && values[0] === 'today';
  const [text, setText] = useState(
    isToday || values[0] === undefined ? '' : writeTyped(kindOf(field), values[0]),
  );
  const type = (typed: string): void => {
    setText(typed);
    onChange({ values: parse(typed.trim(), field) });
  };
  return (
    <Field label="Value" problem={isMissing ? `Enter ${wantedInWords(kindOf(field))}` : undefined}>
      {(input) => (
        <>
          {isDated(field) ? (
            <DateField {...input} type="date" isDisabled={isToday} text={text} onChange={type} />
          ) : (
            <Textfield
              {...input}
              maxLength={MAX_VALUE_LENGTH}
              value={text}
              onChange={(event) => type(event.currentTarget.value)}
            />
          )}
          {isDated(field) && (
            <Checkbox
              label="Today"
              isChecked={isToday}
              onChange={() => onChange({ values: isToday ? parse(text, field) : ['today'] })}
            />
          )}
        </>
      )}
    </Field>
  );
}

function absentLabel(value: string, { type }: FieldInfo): string {
  if (type === 'user') return 'Someone not in this lens';
  return ['issue', 'key'].includes(type) && value.startsWith(HIDDEN_ISSUE) ? 'Hidden issue' : value;
}

function ChosenValues({ field, condition, issues, isMissing, onChange }: Props): ReactElement {
  const choices = useMemo(() => choicesIn(issues, field), [issues, field]);
  const { values, ids } = upgraded(condition, choices);
  const [typed, setTyped] = useState('');
  const name = typed.trim().slice(0, MAX_VALUE_LENGTH);
  const found = choices.filter(({ label }) => label.toLowerCase().includes(name.toLowerCase()));
  // A name that no issue has yet can be typed; a person goes by an id, which cannot.
  const isNew = name !== '' && field.type !== 'user' && !found.some(({ label }) => label === name);
  const chosen = values
    .map(String)
    .map(
      (value) =>
        choices.find((choice) => choice.value === value) ?? { value, label: absentLabel(value, field) },
    );
  return (
    <Field label="Values" problem={isMissing ? 'Choose a value' : undefined}>
      {({ id, ...input }) => (
        <Select<Choice, true>
          {...input}
          inputId={id}
          isMulti
          menuPosition="fixed"
          menuPlacement="auto"
          tabSelectsValue={false}
          shouldPreventEscapePropagation
          placeholder="Any of…"
          filterOption={null}
          options={[...found.slice(0, MOST_LISTED), ...(isNew ? [{ value: name, label: name }] : [])]}
          inputValue={typed}
          onInputChange={setTyped}
          value={chosen}
          onChange={(options) =>
            onChange(
              upgraded({ values: options.slice(0, MAX_VALUES).map(({ value }) => value), ids }, choices),
            )
          }
        />
      )}
    </Field>
  );
}

export function ConditionValues(props: Props): ReactElement {
  const { field, condition } = props;
  const isTyped =
    condition.test === 'contains' ||
    isDated(field) ||
    isNumeric(field) ||
    ['text', 'paragraph'].includes(field.type);
  return isTyped ? <TypedValue {...props} /> : <ChosenValues {...props} />;
}
