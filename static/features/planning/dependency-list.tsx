import Button from '@atlaskit/button/default/button';
import AddIcon from '@atlaskit/icon/core/add';
import Lozenge from '@atlaskit/lozenge/lozenge';
import type { ReactElement } from 'react';
import type { Dependency, Ends } from '../../../src/contract/plan-terms';
import type { Scheduled } from '../../client/lens-schedule';
import { asText } from '../../ui/field-values';
import { keyIn } from './change-dependency';
import { kindInWords } from './plan-words';
import styles from './planning.module.css';

const SIDES = [
  { own: 'to', other: 'from', heading: 'Waits for', noun: 'predecessor' },
  { own: 'from', other: 'to', heading: 'Holds up', noun: 'successor' },
] as const;

interface Props {
  scheduled: Scheduled;
  issueId: string;
  /** Absent for someone who cannot edit. A new dependency has one end only. */
  onEdit?: (ends: Partial<Ends>) => void;
}

export function DependencyList({ scheduled, issueId, onEdit }: Props): ReactElement {
  const { plan, schedule, issues } = scheduled;
  const troubleOf = (one: Dependency): string | false =>
    schedule.inCycles.includes(one) ? 'In a cycle' : schedule.conflicts.includes(one) && 'Conflict';
  return (
    <>
      {SIDES.map(({ own, other, heading, noun }) => {
        const listed = plan.dependencies.filter((one) => one[own] === issueId);
        return (
          <div key={own} role="group" aria-label={heading}>
            <h2 className={styles.heading}>{heading}</h2>
            {listed.length === 0 && <p className={styles.note}>No issue of this lens</p>}
            <ul className={styles.lines}>
              {listed.map((one) => {
                const [key, trouble] = [keyIn(scheduled, one[other]), troubleOf(one)];
                return (
                  <li key={key}>
                    <span>
                      <strong>{key}</strong> <bdi>{asText(issues.get(one[other])?.fields.summary)}</bdi>
                    </span>
                    {trouble && <Lozenge appearance="danger">{trouble}</Lozenge>}
                    <span className={styles.note}>{kindInWords(one)}</span>
                    {onEdit && (
                      <Button
                        spacing="compact"
                        aria-label={`Change the ${noun} ${key}`}
                        onClick={() => onEdit(one)}
                      >
                        Change
                      </Button>
                    )}
                  </li>
                );
              })}
            </ul>
            {onEdit && (
              <Button appearance="subtle" iconBefore={AddIcon} onClick={() => onEdit({ [own]: issueId })}>
                Add a {noun}
              </Button>
            )}
          </div>
        );
      })}
    </>
  );
}
