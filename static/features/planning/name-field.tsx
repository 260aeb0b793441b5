import Textfield from '@atlaskit/textfield/text-field';
import type { ReactElement, RefObject } from 'react';
import { Field } from '../../ui/field';

interface Props {
  name: string;
  problem?: string;
  inputRef: RefObject<HTMLInputElement>;
  onChange: (name: string) => void;
}

export function NameField({ name, problem, inputRef, onChange }: Props): ReactElement {
  return (
    <Field label="Name" problem={problem}>
      {(input) => (
        <Textfield
          {...input}
          ref={inputRef}
          autoComplete="off"
          value={name}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
    </Field>
  );
}
