import Textfield from '@atlaskit/textfield/text-field';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useId, useMemo, useRef, useState } from 'react';
import { BASE_FIELD_INFO } from '../../../src/contract/base-fields';
import { LensError } from '../../../src/contract/errors';
import { FORMULA_FORMATS, type FormulaFormat, MAX_BINDINGS } from '../../../src/contract/formulas';
import { newId } from '../../../src/contract/ids';
import type { Column } from '../../../src/contract/views';
import { Failure } from '../../../src/core/formulas/values/failure';
import { plainName } from '../../../src/core/formulas/values/value';
import { TOTAL_NAMES } from '../../../src/core/views/cell-values';
import { totalsFor } from '../../../src/core/views/column-totals';
import {
  type FormulaColumn,
  formulaColumns,
  formulaField,
  formulaFieldId,
} from '../../../src/core/views/formula-fields';
import { errorMessage } from '../../client/error-message';
import { planColumns } from '../../client/formula-engine';
import type { LoadedLens } from '../../client/lens-loader';
import type { CurrentView } from '../../client/open-view';
import { fieldsQuery } from '../../forge/fields-query';
import { Field } from '../../ui/field';
import { FormDialog } from '../../ui/form-dialog';
import { SelectField } from '../../ui/select-field';
import { nameProblem } from '../../ui/text-problems';
import { CodeEditor } from './code-editor';
import { figureFields } from './figure-columns';
import styles from './formula-dialog.module.css';
import { FormulaPreview } from './formula-preview';
import { FormulaRemarks } from './formula-remarks';
import { GALLERY } from './gallery';
import { type Remark, remarksOn, variablesOf } from './vocabulary';

const FORMAT_NAMES: Record<FormulaFormat, string> = {
  number: 'Number',
  percent: 'Percent',
  duration: 'Duration',
  date: 'Date',
  text: 'Text',
  progress: 'Progress bar',
  lozenge: 'Coloured lozenge',
};
const FORMATS = [undefined, ...FORMULA_FORMATS].map((format) => ({
  value: format ?? '',
  label: format ? FORMAT_NAMES[format] : 'Automatic',
  format,
}));
const SAMPLES = GALLERY.map((sample) => ({
  value: sample.name,
  label: sample.name,
  note: sample.note,
  sample,
}));

interface Props {
  /** Absent for a new one. */
  column?: FormulaColumn;
  /** The view's columns, whose formulas this one may use. */
  columns: readonly Column[];
  current: CurrentView;
  loaded: LoadedLens;
  onSave: (column: FormulaColumn) => void;
  onClose: () => void;
}

export default function FormulaDialog({
  column,
  columns,
  current,
  loaded,
  onSave,
  onClose,
}: Props): ReactElement {
  const [draft, setDraft] = useState<FormulaColumn>(
    () => column ?? { kind: 'formula', id: newId(), name: '', formula: '' },
  );
  const [others] = useState(() => formulaColumns(columns).filter(({ id }) => id !== draft.id));
  const [tried, setTried] = useState(false);
  const [nameInput, remarksId] = [useRef<HTMLInputElement>(null), useId()];
  const { data: listed, error } = useQuery(fieldsQuery);
  const plans = useMemo(
    () => planColumns([...others, draft], [...BASE_FIELD_INFO, ...(listed ?? [])]),
    [others, draft, listed],
  );
  const plan = plans.byId.get(formulaFieldId(draft));
  const otherFields = useMemo(() => others.map((other) => formulaField(other)), [others]);
  const variables = useMemo(() => variablesOf(plans.names, otherFields), [plans, otherFields]);
  const remarks = useMemo(
    () => (plan ? remarksOn(plan, variables) : []).filter(({ isError }) => isError || listed),
    [plan, variables, listed],
  );

  const change = (part: Partial<FormulaColumn>): void =>
    setDraft((before) => {
      const next = { ...before, ...part };
      return next.total && !totalsFor(formulaField(next)).includes(next.total)
        ? { ...next, total: undefined }
        : next;
    });
  const used = Object.entries(draft.bindings ?? {}).filter(
    ([name]) => plan?.tree instanceof Failure || plan?.variables.has(plainName(name)),
  );
  const bind = (name: string, fieldId: string | undefined): void => {
    const rest = used.filter(([one]) => plainName(one) !== plainName(name));
    change({ bindings: Object.fromEntries(fieldId ? [...rest, [name, fieldId] as const] : rest) });
  };
  const replace = ({ spans, suggestion = '' }: Remark): void =>
    change({
      formula: spans
        .toSorted((a, b) => b.from - a.from)
        .reduce(
          (text, { from, to }) =>
            text.slice(0, from) + text.slice(from, to).replace(/\w+/, suggestion) + text.slice(to),
          draft.formula,
        ),
    });

  const problem = nameProblem(draft.name);
  const save = (): void => {
    setTried(true);
    if (problem) return nameInput.current?.focus();
    const [mistake] = plan?.problems ?? [];
    if (mistake) throw new LensError('INVALID', mistake.message);
    if (used.length > MAX_BINDINGS || used.some(([name]) => name.length > 100))
      throw new LensError('LIMIT', `A formula can bind ${MAX_BINDINGS} names, of up to 100 characters each.`);
    onSave({
      ...draft,
      name: draft.name.trim(),
      bindings: used.length > 0 ? Object.fromEntries(used) : undefined,
    });
    onClose();
  };
  const totals = [undefined, ...totalsFor(formulaField(draft))].map((total) => ({
    value: total ?? '',
    label: total ? TOTAL_NAMES[total] : 'No total',
    total,
  }));

  return (
    <FormDialog
      title={column ? 'Edit formula' : 'Add a formula'}
      submitLabel={column ? 'Save' : 'Add'}
      width="large"
      focusRef={nameInput}
      onSubmit={save}
      onClose={onClose}
    >
      <div className={styles.row}>
        <Field label="Name" isRequired problem={tried ? problem : undefined}>
          {(input) => (
            <Textfield
              {...input}
              ref={nameInput}
              value={draft.name}
              onChange={({ currentTarget }) => change({ name: currentTarget.value })}
            />
          )}
        </Field>
        <SelectField
          label="Format"
          options={FORMATS}
          value={FORMATS.find(({ format }) => format === draft.format)}
          onChange={({ format }) => change({ format })}
        />
        <SelectField
          label="Total"
          options={totals}
          value={totals.find(({ total }) => total === draft.total)}
          onChange={({ total }) => change({ total })}
        />
        <SelectField<(typeof SAMPLES)[number]>
          label="Start from"
          placeholder="Gallery"
          options={SAMPLES}
          value={undefined}
          onChange={({ sample: { name, formula, format } }) =>
            change({
              formula,
              format,
              name: draft.name && !GALLERY.some((one) => one.name === draft.name) ? draft.name : name,
            })
          }
        />
      </div>
      <CodeEditor
        value={draft.formula}
        onChange={(formula) => change({ formula })}
        variables={variables}
        remarks={remarks}
        describedBy={remarksId}
      />
      <FormulaRemarks
        id={remarksId}
        remarks={remarks}
        bindings={Object.fromEntries(used)}
        columns={[...otherFields, ...figureFields(column)]}
        onBind={bind}
        onReplace={replace}
      />
      {listed ? (
        <FormulaPreview column={draft} plans={plans} current={current} loaded={loaded} />
      ) : (
        error && <p role="alert">{errorMessage(error)}</p>
      )}
    </FormDialog>
  );
}
