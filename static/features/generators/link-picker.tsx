import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { SELDOM_CHANGES } from '../../forge/fields-query';
import { type Choice, SelectField } from '../../ui/select-field';
import type { LinkEnd } from './generator-draft';

interface Props {
  value: LinkEnd | undefined;
  onChange: (link: LinkEnd) => void;
  problem?: string;
  autoFocus?: boolean;
}

const DIRECTIONS = ['inward', 'outward'] as const;

function toChoice(link: LinkEnd, isSymmetric = false): Choice & { link: LinkEnd } {
  const { linkType, direction, label } = link;
  return {
    value: `${direction} ${linkType}`,
    label,
    note: isSymmetric ? `${linkType}, ${direction}` : linkType,
    link,
  };
}

export function LinkPicker({ value, onChange, problem, autoFocus }: Props): ReactElement {
  const {
    data: types = [],
    error,
    isLoading,
    refetch,
  } = useQuery({
    queryKey: ['link-types'],
    queryFn: async () => (await invoke('listLinkTypes', {})).linkTypes,
    ...SELDOM_CHANGES,
  });
  const options = types.flatMap((type) =>
    DIRECTIONS.map((direction) =>
      toChoice({ linkType: type.name, direction, label: type[direction] }, type.inward === type.outward),
    ),
  );
  const chosen = value && toChoice(value);
  return (
    <SelectField
      label="Link"
      placeholder="Choose a link"
      hint={`Beneath each issue go those that Jira lists on it under ${value ? `“${value.label}”` : 'these words'}.`}
      autoFocus={autoFocus}
      options={options}
      isLoading={isLoading}
      problem={error ? errorMessage(error) : problem}
      noOptionsMessage={() => (error ? 'The links could not be loaded' : 'Jira has no such link')}
      onMenuOpen={() => error && void refetch()}
      value={options.find((option) => option.value === chosen?.value) ?? chosen}
      onChange={({ link }) => onChange(link)}
    />
  );
}
