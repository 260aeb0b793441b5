import type { ReactElement } from 'react';
import { SelectField } from '../../ui/select-field';

interface Props<Value extends string> {
  label: string;
  /** What each value is called. */
  names: Record<Value, string>;
  /** Which to offer, if not all. */
  offered?: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
}

export function NameSelect<Value extends string>(props: Props<Value>): ReactElement {
  const { label, names, offered = Object.keys(names) as Value[], value, onChange } = props;
  return (
    <SelectField
      label={label}
      options={offered.map((one) => ({ value: one, label: names[one] }))}
      value={{ value, label: names[value] }}
      onChange={(option) => onChange(option.value)}
    />
  );
}
