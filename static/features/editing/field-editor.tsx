import TextArea from '@atlaskit/textarea/text-area';
import Textfield from '@atlaskit/textfield/text-field';
import type { FormEvent, ReactElement } from 'react';
import type { ScreenField } from '../../../src/contract/editing';
import type { FieldType } from '../../../src/contract/fields';
import { DateField } from '../../ui/date-field';
import { timeZone } from '../../ui/dates';
import { Field } from '../../ui/field';
import { keyCaps } from '../../ui/key-names';
import { type Draft, type Drafts, isTyped, readDraft } from './drafts';
import { OptionPicker } from './option-picker';
import type { Scope } from './use-options';

const INPUTS: Partial<Record<FieldType, object>> = {
  text: { 'data-long': true },
  number: { inputMode: 'decimal' },
};

const HINTS: Partial<Record<FieldType, string>> = {
  duration: 'For example 2w, 1d 4h or 90m',
  datetime: `In your time zone, ${timeZone()}`,
  paragraph: `${keyCaps('Mod+Enter').join('+')} saves`,
};

interface Props {
  field: ScreenField;
  scope: Scope;
  draft: Draft | undefined;
  onChange: (draft: Draft) => void;
  /** A problem is shown only once the person has tried to save. */
  isChecked: boolean;
  hint?: string;
  autoFocus?: boolean;
  startsOpen?: boolean;
}

/** The editor for a field of any type: in a cell, a transition, a bulk edit or a new issue. */
export function FieldEditor(props: Props): ReactElement {
  const { field, draft, onChange, isChecked, hint = HINTS[field.type], autoFocus, ...picker } = props;
  const typing = {
    autoFocus,
    defaultValue: typeof draft === 'string' ? draft : '',
    onChange: ({ currentTarget }: FormEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(currentTarget.value),
  };
  return (
    <Field
      label={field.name}
      isRequired={field.required}
      hint={hint}
      problem={isChecked ? readDraft(field, draft).problem : undefined}
    >
      {(input) =>
        !isTyped(field) ? (
          <OptionPicker
            {...input}
            {...picker}
            field={field}
            autoFocus={autoFocus}
            picked={Array.isArray(draft) ? draft : []}
            onChange={onChange}
          />
        ) : field.type === 'paragraph' ? (
          <TextArea {...input} {...typing} minimumRows={5} maxHeight="40vh" />
        ) : field.type === 'date' || field.type === 'datetime' ? (
          <DateField
            {...input}
            type={field.type}
            autoFocus={autoFocus}
            text={typing.defaultValue}
            onChange={onChange}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        ) : (
          <Textfield
            {...input}
            {...typing}
            {...INPUTS[field.type]}
            autoComplete="off"
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        )
      }
    </Field>
  );
}

interface ScreenProps extends Pick<Props, 'scope' | 'isChecked' | 'autoFocus'> {
  fields: readonly ScreenField[];
  drafts: Drafts;
  onChange: (drafts: Drafts) => void;
}

/** The fields that Jira requires for a transition or a new issue. */
export function ScreenEditors({ fields, drafts, onChange, autoFocus, ...shared }: ScreenProps): ReactElement {
  return (
    <>
      {fields.map((field, at) => (
        <FieldEditor
          {...shared}
          key={field.id}
          field={field}
          autoFocus={autoFocus && at === 0}
          draft={drafts[field.id]}
          onChange={(draft) => onChange({ ...drafts, [field.id]: draft })}
        />
      ))}
    </>
  );
}
