import Textfield from '@atlaskit/textfield/text-field';
import { type ReactElement, useMemo } from 'react';
import { DEPENDENCY_TYPES, type DependencyType, type Ends, MAX_LAG } from '../../../src/contract/plan-terms';
import type { Scheduled } from '../../client/lens-schedule';
import { Field } from '../../ui/field';
import { formatNumber } from '../../ui/numbers';
import { SelectField } from '../../ui/select-field';
import { readTyped } from '../../ui/typed-values';
import { keyIn } from './change-dependency';
import { IssueChoice } from './issue-choice';
import { ruleInWords, TYPE_NAMES } from './plan-words';
import styles from './planning.module.css';

export interface Draft extends Partial<Ends> {
  /** Of a new dependency: the end that the person picks. */
  picking?: keyof Ends;
  type: DependencyType;
  lag: string;
  /** Its problems show once the person has tried to save it. */
  isTried?: boolean;
}

export function lagIn({ lag }: Draft): number | undefined {
  const days = lag.trim() === '' ? 0 : readTyped({ type: 'number' }, lag);
  return typeof days === 'number' && Number.isInteger(days) && Math.abs(days) <= MAX_LAG ? days : undefined;
}

const TYPES = DEPENDENCY_TYPES.map((type) => ({ value: type, label: TYPE_NAMES[type], note: type }));

interface Props {
  scheduled: Scheduled;
  draft: Draft;
  isDisabled: boolean;
  onChange: (draft: Draft) => void;
}

export function DependencyForm({ scheduled, draft, isDisabled, onChange }: Props): ReactElement {
  const { from, to, picking, type, isTried } = draft;
  const lag = lagIn(draft);
  const ownId = picking === 'from' ? to : from;
  const { dependencies } = scheduled.plan;
  const except = useMemo(() => {
    const own = picking === 'from' ? 'to' : 'from';
    const linked = dependencies.filter((one) => one[own] === ownId).map((one) => one[picking ?? 'to']);
    return new Set([ownId ?? '', ...linked]);
  }, [dependencies, picking, ownId]);
  const badLag = `Enter a whole number from ${formatNumber(-MAX_LAG)} to ${formatNumber(MAX_LAG)}.`;
  return (
    <>
      {picking && (
        <IssueChoice
          label={picking === 'from' ? 'Predecessor' : 'Successor'}
          issues={scheduled.issues}
          except={except}
          value={draft[picking]}
          problem={isTried && !draft[picking] ? 'Choose an issue.' : undefined}
          onChange={(issueId) => onChange({ ...draft, [picking]: issueId })}
        />
      )}
      <div className={styles.pair}>
        <SelectField
          label="Kind"
          autoFocus={!picking}
          isDisabled={isDisabled}
          options={TYPES}
          value={TYPES.find(({ value }) => value === type)}
          onChange={({ value }) => onChange({ ...draft, type: value })}
        />
        <Field
          label="Lag"
          hint="In working days. Less than 0 is a lead."
          problem={isTried && lag === undefined ? badLag : undefined}
        >
          {(input) => (
            <Textfield
              {...input}
              autoComplete="off"
              isDisabled={isDisabled}
              value={draft.lag}
              onChange={({ currentTarget }) => onChange({ ...draft, lag: currentTarget.value })}
            />
          )}
        </Field>
      </div>
      <p role="status" className={styles.note}>
        {from &&
          to &&
          lag !== undefined &&
          ruleInWords(keyIn(scheduled, from), keyIn(scheduled, to), { type, lag })}
      </p>
    </>
  );
}
