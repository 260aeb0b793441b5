import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { FieldInfo, FieldType } from '../../src/contract/fields';
import { errorMessage } from '../client/error-message';
import { fieldsQuery } from '../forge/fields-query';
import { SelectField } from './select-field';

const TYPE_NAMES: Record<FieldType, string> = {
  key: 'Key',
  text: 'Text',
  paragraph: 'Paragraph',
  number: 'Number',
  duration: 'Duration',
  date: 'Date',
  datetime: 'Date and time',
  labels: 'Labels',
  user: 'Person',
  status: 'Status',
  priority: 'Priority',
  sprint: 'Sprint',
  option: 'Choice',
  issue: 'Issue',
  other: 'Other',
};

interface Props {
  label: string;
  /** A field's id. */
  value: string | undefined;
  onChange: (field: FieldInfo) => void;
  /** Which fields to offer, if not all. */
  offers?: (field: FieldInfo) => boolean;
  /** Offered before Jira's: a view's formula columns. */
  formulas?: readonly FieldInfo[];
  hint?: string;
  problem?: string;
  autoFocus?: boolean;
}

/** Picks one of Jira's fields. Import it only from code that is loaded on demand. */
export function FieldPicker({
  value,
  onChange,
  offers,
  formulas = [],
  problem,
  ...rest
}: Props): ReactElement {
  const { data: fields = [], error, isLoading, refetch } = useQuery(fieldsQuery);
  const options = [...formulas, ...fields]
    .filter((field) => field.id === value || (offers?.(field) ?? true))
    .map((field) => {
      const type = TYPE_NAMES[field.type] + (field.multiple && field.type !== 'labels' ? ', several' : '');
      // Jira lets several fields have one name.
      const shared = !field.sources && fields.some(({ id, name }) => name === field.name && id !== field.id);
      return {
        value: field.id,
        label: field.name,
        note: formulas.includes(field)
          ? 'Formula'
          : shared
            ? `${type} · ${field.qualifier ?? field.id}`
            : type,
        field,
      };
    });
  return (
    <SelectField
      {...rest}
      placeholder="Search fields"
      options={options}
      isLoading={isLoading}
      problem={error ? errorMessage(error) : problem}
      noOptionsMessage={() => (error ? 'The fields could not be loaded' : 'No field has that name')}
      onMenuOpen={() => error && void refetch()}
      value={options.find((option) => option.value === value)}
      onChange={({ field }) => onChange(field)}
    />
  );
}
