import { Checkbox } from '@atlaskit/checkbox/checkbox';
import Textfield from '@atlaskit/textfield/text-field';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { directionsOf } from '../../../src/core/outline/generator-rows';
import { fieldsQuery } from '../../forge/fields-query';
import { Field } from '../../ui/field';
import { FieldPicker } from '../../ui/field-picker';
import type { Kind } from '../../ui/generator-kinds';
import { SelectField } from '../../ui/select-field';
import type { Draft, Problems } from './generator-draft';
import styles from './generators.module.css';
import { JqlField } from './jql-field';
import { LinkPicker } from './link-picker';

interface Props {
  draft: Draft;
  problems: Problems;
  autoFocus: boolean;
  onChange: (change: Partial<Draft>) => void;
}

function Query({ draft, problems, autoFocus, onChange }: Props): ReactElement {
  return (
    <>
      <JqlField
        value={draft.jql}
        problem={problems.jql}
        autoFocus={autoFocus}
        onChange={(jql) => onChange({ jql })}
      />
      {draft.kind === 'jql' && (
        <div>
          <Checkbox
            label="Drop repeats"
            isChecked={draft.dropRepeats}
            onChange={({ currentTarget }) => onChange({ dropRepeats: currentTarget.checked })}
          />
          <p className={styles.hint}>An issue that stands beneath another is not also listed at the top.</p>
          <Checkbox
            label="Issues with children first"
            isChecked={draft.parentsFirst}
            onChange={({ currentTarget }) => onChange({ parentsFirst: currentTarget.checked })}
          />
        </div>
      )}
    </>
  );
}

const CHILD_ORDERS = [
  { value: 'rank', label: 'By Rank, as in the backlog' },
  { value: 'age', label: 'Oldest first' },
];

interface LevelsProps {
  label: string;
  hint: string;
  problem: string | undefined;
  placeholder: string;
  autoFocus?: boolean;
  value: string;
  onChange: (value: string) => void;
}

function LevelsField({ label, hint, problem, onChange, ...rest }: LevelsProps): ReactElement {
  return (
    <Field label={label} hint={hint} problem={problem}>
      {(input) => (
        <Textfield
          {...input}
          {...rest}
          width={120}
          inputMode="numeric"
          autoComplete="off"
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
    </Field>
  );
}

function Extension({ draft, problems, autoFocus, onChange }: Props): ReactElement {
  const byLinks = draft.kind === 'links';
  return (
    <>
      {byLinks && (
        <LinkPicker
          value={draft.link}
          problem={problems.link}
          autoFocus={autoFocus}
          onChange={(link) => onChange({ link })}
        />
      )}
      <LevelsField
        label="Depth"
        hint="How many levels to add. Leave it empty for all of them."
        problem={problems.depth}
        placeholder="All levels"
        autoFocus={autoFocus && !byLinks}
        value={draft.depth}
        onChange={(depth) => onChange({ depth })}
      />
      <LevelsField
        label="Start at level"
        hint="Issues above this level are left as they are. The top issues are level 1; folders and groups do not count."
        problem={problems.fromLevel}
        placeholder="1"
        value={draft.fromLevel}
        onChange={(fromLevel) => onChange({ fromLevel })}
      />
      {!byLinks && (
        <SelectField
          label="Order"
          options={CHILD_ORDERS}
          value={CHILD_ORDERS[draft.ranked ? 0 : 1]}
          onChange={({ value }) => onChange({ ranked: value === 'rank' })}
        />
      )}
    </>
  );
}

function Arrangement({ draft, problems, autoFocus, onChange }: Props): ReactElement {
  const sorts = draft.kind === 'sort';
  const words = directionsOf(useQuery(fieldsQuery).data?.find(({ id }) => id === draft.field));
  const orders = (['asc', 'desc'] as const).map((value) => ({
    value,
    label: words[value].replace(/^./, (letter) => letter.toUpperCase()),
  }));
  return (
    <>
      <FieldPicker
        label="Field"
        hint={sorts ? 'Issues with no value come last.' : 'An issue with several values stands under each.'}
        offers={({ type }) => type !== 'paragraph' && (sorts || type !== 'key')}
        autoFocus={autoFocus}
        problem={problems.field}
        value={draft.field}
        onChange={({ id }) => onChange({ field: id })}
      />
      {sorts && (
        <SelectField
          label="Order"
          options={orders}
          value={orders.find(({ value }) => value === draft.order)}
          onChange={({ value }) => onChange({ order: value })}
        />
      )}
    </>
  );
}

export const SETTINGS: Record<Kind, (props: Props) => ReactElement> = {
  jql: Query,
  filter: Query,
  children: Extension,
  links: Extension,
  group: Arrangement,
  sort: Arrangement,
};
