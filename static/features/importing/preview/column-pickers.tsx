import Select from '@atlaskit/select/default';
import type { ReactElement } from 'react';
import { Field } from '../../../ui/field';
import { type Choice, SelectField } from '../../../ui/select-field';
import type { Reading } from '../parsing/file-reader';
import type { Columns, Nesting } from '../table/columns';
import styles from './importing.module.css';

const ROLES = [
  ['key', 'Issue key'],
  ['summary', 'Summary'],
  ['id', 'Id'],
] as const;

/** Each way of nesting, and what its columns are called. */
const NESTINGS: Record<Nesting['by'], { label: string; columns?: string; several?: boolean }> = {
  nothing: { label: 'None: a flat list' },
  parent: { label: 'Parents', columns: 'Parent columns', several: true },
  level: { label: 'Level numbers', columns: 'Level column' },
  outline: { label: 'Outline numbers (1.2.3)', columns: 'Outline column' },
  indent: { label: 'Indented text', columns: 'Indented column' },
  group: { label: 'Excel’s row outline' },
  steps: { label: 'A column for each level', columns: 'Level columns', several: true },
};

const NONE: Choice = { label: 'None', value: '' };

interface Props {
  reading: Reading;
  onChange: (columns: Columns) => void;
}

export function ColumnPickers({ reading: { available, columns, hasGroups }, onChange }: Props): ReactElement {
  const options = available.map(({ at, header, example }): Choice => {
    const place = `Column ${at + 1}`;
    const isRepeat = available.find((other) => other.header === header)?.at !== at;
    return {
      value: String(at),
      label: header && isRepeat ? `${header} (${place})` : header || place,
      note: example,
    };
  });
  const chosen = (list: number[]): Choice[] =>
    list.flatMap((at) => options.find(({ value }) => value === String(at)) ?? []);
  const pickOne = (label: string, list: number[], set: (list: number[]) => void): ReactElement => (
    <SelectField
      key={label}
      label={label}
      spacing="compact"
      options={[NONE, ...options]}
      value={chosen(list).map((option) => ({ ...option, note: undefined }))[0] ?? NONE}
      onChange={({ value }) => set(value ? [Number(value)] : [])}
    />
  );
  const { nesting } = columns;
  const way = NESTINGS[nesting.by];
  const ways = (Object.keys(NESTINGS) as Nesting['by'][])
    .filter((by) => by !== 'group' || hasGroups)
    .map((value) => ({ value, label: NESTINGS[value].label }));
  const nest = (list: number[], by = nesting.by): void =>
    onChange({ ...columns, nesting: { by, columns: list } });

  return (
    <div role="group" aria-label="Columns of the file" className={styles.pickers}>
      {ROLES.map(([role, label]) =>
        pickOne(label, columns[role], (list) => onChange({ ...columns, [role]: list })),
      )}
      <SelectField
        label="Hierarchy"
        spacing="compact"
        options={ways}
        value={ways.find(({ value }) => value === nesting.by)}
        onChange={({ value }) =>
          value !== nesting.by && nest(value === 'indent' ? columns.summary : [], value)
        }
      />
      <div className={styles.wide}>
        {way.columns && !way.several && pickOne(way.columns, nesting.columns, nest)}
        {way.columns && way.several && (
          <Field label={way.columns}>
            {({ id }) => (
              <Select<Choice, true>
                isMulti
                inputId={id}
                spacing="compact"
                menuPosition="fixed"
                placeholder="Choose one or more"
                tabSelectsValue={false}
                shouldPreventEscapePropagation
                options={options}
                value={chosen(nesting.columns)}
                onChange={(picked) => nest(picked.map(({ value }) => Number(value)))}
              />
            )}
          </Field>
        )}
      </div>
    </div>
  );
}
