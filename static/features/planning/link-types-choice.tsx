import Select from '@atlaskit/select/default';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { MAX_LINK_TYPES } from '../../../src/contract/plan-terms';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { SELDOM_CHANGES } from '../../forge/fields-query';
import { Field } from '../../ui/field';

export function linkTypesProblem({ length }: readonly string[]): string | undefined {
  if (length === 0) return 'Choose at least one link type.';
  return length > MAX_LINK_TYPES ? `Choose at most ${MAX_LINK_TYPES} link types.` : undefined;
}

interface Props {
  /** Their names. */
  value: readonly string[];
  isDisabled: boolean;
  onChange: (names: string[]) => void;
}

export function LinkTypesChoice({ value, isDisabled, onChange }: Props): ReactElement {
  const { data, error, isLoading } = useQuery({
    queryKey: ['link-types'],
    queryFn: async () => (await invoke('listLinkTypes', {})).linkTypes,
    ...SELDOM_CHANGES,
  });
  const options = (data ?? []).map(({ name, outward }) => ({ value: name, label: `${name} (${outward})` }));
  const chosen = value.map(
    (name) =>
      options.find((one) => one.value.toLowerCase() === name.toLowerCase()) ?? { value: name, label: name },
  );
  return (
    <Field
      label="Links that are dependencies"
      hint="In “A blocks B”, B waits for A. A new dependency gets the first type."
      problem={error ? errorMessage(error) : linkTypesProblem(value)}
    >
      {({ id, ...input }) => (
        <Select<(typeof options)[number], true>
          {...input}
          inputId={id}
          isMulti
          isClearable={false}
          menuPosition="fixed"
          tabSelectsValue={false}
          shouldPreventEscapePropagation
          {...{ options, isLoading, isDisabled }}
          value={chosen}
          onChange={(picked) => onChange(picked.map((option) => option.value))}
        />
      )}
    </Field>
  );
}
