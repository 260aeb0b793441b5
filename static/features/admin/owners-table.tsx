import Button from '@atlaskit/button/default/button';
import { Checkbox } from '@atlaskit/checkbox/checkbox';
import Lozenge from '@atlaskit/lozenge/lozenge';
import { type ReactElement, useState } from 'react';
import type { AdminLens } from '../../../src/contract/admin';
import { context, openAppTab } from '../../forge/bridge';
import { pathOf } from '../../forge/routes';
import { counted } from '../../ui/counted';
import { PersonLabel } from '../../ui/person-label';
import table from '../../ui/table.module.css';
import { Time } from '../../ui/time';
import directory from '../directory/directory.module.css';
import styles from './admin.module.css';
import { groupByOwner, type OwnerGroup } from './lenses-by-owner';

const PAGE_SIZE = 100;

interface Props {
  lenses: AdminLens[];
  ticked: ReadonlySet<string>;
  onTick: (ids: string[], on: boolean) => void;
  onTakeOver: (lens: AdminLens) => void;
}

export function OwnersTable({ lenses, ticked, onTick, onTakeOver }: Props): ReactElement {
  const [limit, setLimit] = useState(PAGE_SIZE);
  const groups = groupByOwner(lenses);
  const shown = new Set(groups.flatMap((group) => group.lenses).slice(0, limit));

  const box = (label: string, some: AdminLens[]): ReactElement => {
    const ids = some.map(({ id }) => id);
    const count = ids.filter((id) => ticked.has(id)).length;
    const all = count === ids.length;
    return (
      <Checkbox
        aria-label={label}
        isChecked={all}
        isIndeterminate={count > 0 && !all}
        onChange={() => onTick(ids, !all)}
      />
    );
  };

  const action = (lens: AdminLens): ReactElement => {
    const mine = lens.owner.accountId === context().accountId;
    const verb = mine ? 'Open' : 'Take over';
    const path = pathOf(lens.trashed ? { page: 'trash' } : { page: 'lens', lensId: lens.id });
    return (
      <Button
        appearance="subtle"
        spacing="compact"
        aria-label={`${verb} ${lens.name}`}
        onClick={() => (mine ? openAppTab(path) : onTakeOver(lens))}
      >
        {verb}
      </Button>
    );
  };

  const lensRow = (lens: AdminLens): ReactElement => (
    <tr key={lens.id}>
      <td>{box(`Select ${lens.name}`, [lens])}</td>
      <td className={styles.lensName}>
        {lens.name} {lens.trashed && <Lozenge>In the trash</Lozenge>}
      </td>
      <td className={styles.date}>
        <Time at={lens.createdAt} />
      </td>
      <td className={styles.date}>{lens.usedAt === null ? 'Never' : <Time at={lens.usedAt} recent />}</td>
      <td>{action(lens)}</td>
    </tr>
  );

  const ownerRows = ({ owner, lenses: owned }: OwnerGroup): ReactElement | false =>
    owned.some((lens) => shown.has(lens)) && (
      <tbody key={owner.accountId}>
        <tr className={styles.ownerRow}>
          <td>{box(`Select the lenses of ${owner.name}`, owned)}</td>
          <th scope="rowgroup" colSpan={4}>
            <span className={styles.owner}>
              <PersonLabel person={owner} />
              {owner.status === 'deactivated' && <Lozenge appearance="warning">Deactivated</Lozenge>}
              {owner.status === 'closed' && <Lozenge appearance="danger">Account closed</Lozenge>}
              <span className={styles.note}>{counted(owned.length, 'lens', 'lenses')}</span>
            </span>
          </th>
        </tr>
        {owned.filter((lens) => shown.has(lens)).map(lensRow)}
      </tbody>
    );

  return (
    <>
      <table aria-label="Lenses by owner" className={`${table.table} ${styles.lenses}`}>
        <thead>
          <tr>
            <th className={styles.tick}>{box('Select all', lenses)}</th>
            <th>Owner and lens</th>
            <th className={styles.date}>Created</th>
            <th className={styles.date}>Last used</th>
            <th className={styles.date}>Action</th>
          </tr>
        </thead>
        {groups.map(ownerRows)}
      </table>
      {lenses.length > limit && (
        <div className={directory.more}>
          <Button onClick={() => setLimit(limit + PAGE_SIZE)}>Show more lenses</Button>
        </div>
      )}
    </>
  );
}
