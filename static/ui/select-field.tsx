import Select from '@atlaskit/select/default';
import type { SelectProps } from '@atlaskit/select/types';
import type { ReactElement, ReactNode } from 'react';
import { Field } from './field';
import styles from './select-field.module.css';

export interface Choice {
  value: string;
  label: string;
  /** Shown at the end of its line in the menu. */
  note?: string;
  icon?: ReactNode;
}

interface Props<Option extends Choice> extends Omit<SelectProps<Option>, 'value' | 'onChange'> {
  label: string;
  hint?: ReactNode;
  problem?: string;
  value: Option | undefined;
  onChange: (option: Option) => void;
}

/** A labelled choice of one, for a dialog. Import it only from code that is loaded on demand. */
export function SelectField<Option extends Choice>(props: Props<Option>): ReactElement {
  const { label, hint, problem, value, onChange, ...select } = props;
  return (
    <Field label={label} hint={hint} problem={problem}>
      {({ id, ...input }) => (
        <Select<Option>
          menuPosition="fixed"
          menuPlacement="auto"
          tabSelectsValue={false}
          shouldPreventEscapePropagation
          filterOption={({ data }, typed) => data.label.toLowerCase().includes(typed.trim().toLowerCase())}
          formatOptionLabel={({ label, note, icon }) => (
            <span className={styles.choice}>
              {icon}
              <span className={styles.label}>{label}</span>
              {note && <span className={styles.note}>{note}</span>}
            </span>
          )}
          {...select}
          {...input}
          inputId={id}
          value={value ?? null}
          onChange={(option) => option && onChange(option)}
        />
      )}
    </Field>
  );
}
