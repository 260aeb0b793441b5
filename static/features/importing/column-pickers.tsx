import Select from '@atlaskit/select/default';
import type { ReactElement } from 'react';
import { Field } from '../../ui/field';
import styles from './importing.module.css';
import type { Columns, Layout, Role } from './layout';

const ROLES: [Role, string][] = [
  ['key', 'Issue key'],
  ['summary', 'Summary'],
  ['level', 'Level'],
  ['parent', 'Parent'],
  ['id', 'Issue id'],
];

const NONE = { label: 'None', value: -1 };

interface Props {
  layout: Layout;
  onChange: (columns: Columns) => void;
}

export function ColumnPickers({ layout: { headers, rows, columns }, onChange }: Props): ReactElement {
  const length = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), headers.length);
  const options = Array.from({ length }, (_, value) => {
    const header = headers[value];
    const place = `Column ${value + 1}`;
    if (!header) return { label: place, value };
    return { label: headers.indexOf(header) < value ? `${header} (${place})` : header, value };
  });
  return (
    <div role="group" aria-label="Columns of the file" className={styles.pickers}>
      {ROLES.map(([role, label]) => (
        <Field key={role} label={label}>
          {({ id }) => (
            <Select
              inputId={id}
              spacing="compact"
              menuPosition="fixed"
              options={[NONE, ...options]}
              value={options[columns[role][0] ?? -1] ?? NONE}
              onChange={(option) =>
                onChange({ ...columns, [role]: option && option !== NONE ? [option.value] : [] })
              }
            />
          )}
        </Field>
      ))}
    </div>
  );
}
