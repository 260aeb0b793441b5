import type { ReactElement, ReactNode } from 'react';
import type { Health } from '../../../src/contract/admin';
import { MINUTE } from '../../../src/contract/time';
import { counted, formatCount } from '../../ui/counted';
import { Time } from '../../ui/time';
import styles from './health.module.css';
import { Meter } from './meter';
import { megabytes } from './size-text';

const STORAGE_WARNING_SHARE = 0.8;

interface CardProps {
  title: string;
  note: string;
  wide?: boolean;
  children: ReactNode;
}

const Card = ({ title, note, wide, children }: CardProps): ReactElement => (
  <div className={styles.card} data-wide={wide}>
    <h2>{title}</h2>
    {children}
    <p>{note}</p>
  </div>
);

function Points({ used, budget, backgroundLimit, resetsAt }: Health['points']): ReactElement {
  const line = `the ${Math.round((100 * backgroundLimit) / budget)}% line`;
  const rule =
    used >= backgroundLimit
      ? `Background work is waiting, as ${line} is reached.`
      : `At ${line} background work waits, and leaves the rest to people.`;
  const minutes = Math.max(1, Math.ceil((resetsAt - Date.now()) / MINUTE));
  return (
    <Card
      wide
      title="Jira points this hour"
      note={`${rule} The count starts again in ${counted(minutes, 'minute')}.`}
    >
      <Meter
        label="Jira points this hour"
        value={used}
        max={budget}
        warnAt={backgroundLimit}
        marked
        text={`${formatCount(used)} of ${counted(budget, 'point')}`}
      />
    </Card>
  );
}

export function HealthFigures({ health }: { health: Health }): ReactElement {
  const { points, storage, schema, backlog, policyCheckedAt } = health;
  return (
    <div className={styles.cards}>
      <Points {...points} />
      <Card wide title="Storage" note="The database’s own estimate, which can lag behind.">
        {storage.usedBytes === null ? (
          <div className={styles.figure}>Unknown, of {megabytes(storage.limitBytes)}</div>
        ) : (
          <Meter
            label="Storage"
            value={storage.usedBytes}
            max={storage.limitBytes}
            warnAt={storage.limitBytes * STORAGE_WARNING_SHARE}
            text={`${megabytes(storage.usedBytes)} of ${megabytes(storage.limitBytes)}`}
          />
        )}
      </Card>
      <Card
        title="Schema"
        note={
          schema.version < schema.expected ? `Being upgraded to version ${schema.expected}.` : 'Up to date.'
        }
      >
        <div className={styles.figure}>Version {schema.version}</div>
      </Card>
      <Card title="Backlog" note="Changes in Jira that are waiting to be fetched.">
        <div className={styles.figure}>{counted(backlog, 'change')}</div>
      </Card>
      <Card title="Policies last checked" note="Resync after a data security policy is lifted.">
        <div className={styles.figure}>
          {policyCheckedAt === null ? 'Not yet' : <Time at={policyCheckedAt} recent />}
        </div>
      </Card>
    </div>
  );
}
