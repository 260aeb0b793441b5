import type { ReactElement } from 'react';
import type { Health, Heaviest } from '../../../src/contract/admin';
import { formatCount } from '../../ui/counted';
import { PersonLabel } from '../../ui/person-label';
import { Findings } from './findings';
import styles from './health.module.css';
import { sizeText } from './size-text';

interface PairProps {
  /** Completes "Lenses …" and "People …". */
  title: string;
  none: string;
  heading: string;
  heaviest: Heaviest;
  format: (amount: number) => string;
}

const Pair = ({ title, none, heading, heaviest, format }: PairProps): ReactElement => (
  <div className={styles.pair}>
    <Findings
      title={`Lenses ${title}`}
      none={none}
      items={heaviest.lenses}
      columns={{
        Lens: ({ name }) => <span title={name}>{name}</span>,
        Owner: ({ owner }) => <PersonLabel person={owner} />,
        [heading]: ({ amount }) => format(amount),
      }}
    />
    <Findings
      title={`People ${title}`}
      none={none}
      items={heaviest.people}
      columns={{
        Person: ({ person }) => <PersonLabel person={person} />,
        [heading]: ({ amount }) => format(amount),
      }}
    />
  </div>
);

export const HeaviestUsers = ({ points, bytes }: Health['heaviest']): ReactElement => (
  <>
    <Pair
      title="using the most points"
      none="None has been charged any points this hour."
      heading="This hour"
      heaviest={points}
      format={(amount) => formatCount(amount)}
    />
    <Pair
      title="using the most storage"
      none="Nothing is stored yet."
      heading="Stored"
      heaviest={bytes}
      format={sizeText}
    />
  </>
);
