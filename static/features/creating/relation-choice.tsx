import { Checkbox } from '@atlaskit/checkbox/checkbox';
import type { ReactElement } from 'react';
import type { Relation } from '../../../src/core/dropping/landing';
import { SelectField } from '../../ui/select-field';

export const PARENT: Relation = { type: 'parent', via: 0 };

interface Props {
  aboveKey: string;
  /** Those that put the issue where it is created. With none, a parent is the person's choice. */
  offered: readonly Relation[];
  value: Relation | undefined;
  isFixed: boolean;
  onChange: (relation: Relation | undefined) => void;
}

export function RelationChoice({ aboveKey, offered, value, isFixed, onChange }: Props): ReactElement {
  if (offered.length === 0) {
    return (
      <Checkbox
        label={`Make ${aboveKey} its parent in Jira`}
        isChecked={value !== undefined}
        isDisabled={isFixed}
        onChange={({ currentTarget }) => onChange(currentTarget.checked ? PARENT : undefined)}
      />
    );
  }
  const options = offered.map((relation) => ({
    value: String(relation.via),
    label: relation.type === 'parent' ? `${aboveKey} is its parent` : `${aboveKey} ${relation.label} it`,
    relation,
  }));
  if (options.length === 1) return <div>{options[0]?.label}.</div>;
  return (
    <SelectField
      label="Relation"
      options={options}
      value={options.find(({ relation }) => relation.via === value?.via)}
      onChange={({ relation }) => onChange(relation)}
    />
  );
}
