import Select from '@atlaskit/select/default';
import type { ReactElement } from 'react';
import type { Person } from '../../../src/contract/lenses';
import type { NamedGrantee } from '../../../src/contract/sharing';
import { Field } from '../../ui/field';
import { asGrantee } from './grantees';
import { type GranteeSource, useGranteeSearch } from './use-grantee-search';

interface Props extends GranteeSource {
  label: string;
  value: Person | undefined;
  onChange: (person: Person | undefined) => void;
  hint?: string;
  problem?: string;
  autoFocus?: boolean;
}

/** Picks one person. Import it only from code that is loaded on demand. */
export function PersonPicker(props: Props): ReactElement {
  const { label, value, onChange, hint, problem, autoFocus } = props;
  const searching = useGranteeSearch<false>(props);
  return (
    <Field label={label} hint={hint} problem={problem}>
      {({ id, ...input }) => (
        <Select<NamedGrantee>
          {...searching}
          {...input}
          inputId={id}
          autoFocus={autoFocus}
          isClearable
          placeholder="Search by name"
          value={value ? asGrantee(value) : null}
          onChange={(one) =>
            onChange(one?.id ? { accountId: one.id, name: one.name, avatar: one.avatar } : undefined)
          }
        />
      )}
    </Field>
  );
}
