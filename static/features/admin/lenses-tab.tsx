import Button from '@atlaskit/button/default/button';
import { Checkbox } from '@atlaskit/checkbox/checkbox';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { AdminLens } from '../../../src/contract/admin';
import { counted, formatCount } from '../../ui/counted';
import { EmptyState } from '../../ui/empty-state';
import { Listed, ListWarning } from '../../ui/listed';
import { SearchField } from '../../ui/search-field';
import directory from '../directory/directory.module.css';
import { allLensesQuery } from './admin-queries';
import styles from './admin.module.css';
import { BulkTransferDialog } from './bulk-transfer-dialog';
import { findLenses } from './lenses-by-owner';
import { OwnersTable } from './owners-table';
import { TakeOverDialog } from './take-over-dialog';

function AllLenses({ lenses }: { lenses: AdminLens[] }): ReactElement {
  const [search, setSearch] = useState('');
  const [onlyLeft, setOnlyLeft] = useState(false);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [transferring, setTransferring] = useState<AdminLens[]>();
  const [takingOver, setTakingOver] = useState<AdminLens>();
  const found = findLenses(lenses, search, onlyLeft);
  // A lens that the filters hide is never transferred.
  const selected = found.filter(({ id }) => ticked.has(id));
  const total = counted(lenses.length, 'lens', 'lenses');

  const tick = (ids: readonly string[], on: boolean): void =>
    setTicked((before) => {
      const after = new Set(before);
      for (const id of ids) after[on ? 'add' : 'delete'](id);
      return after;
    });

  return (
    <>
      <div className={directory.filters}>
        <SearchField
          isCompact
          width={280}
          aria-label="Search lenses and owners"
          placeholder="Search lenses and owners"
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        <Checkbox
          label="Only deactivated or closed owners"
          isChecked={onlyLeft}
          onChange={() => setOnlyLeft(!onlyLeft)}
        />
        <span role="status" className={directory.count}>
          {selected.length > 0 && `${formatCount(selected.length)} selected · `}
          {found.length < lenses.length ? `${formatCount(found.length)} of ${total}` : total}
        </span>
        <Button
          appearance="primary"
          isDisabled={selected.length === 0}
          onClick={() => setTransferring(selected)}
        >
          Transfer selected
        </Button>
      </div>
      {found.length > 0 ? (
        <OwnersTable lenses={found} ticked={ticked} onTick={tick} onTakeOver={setTakingOver} />
      ) : (
        <EmptyState title={lenses.length > 0 ? 'No lenses match' : 'Nobody has made a lens yet'} />
      )}
      {transferring && (
        <BulkTransferDialog
          lenses={transferring}
          onTransferred={(ids) => tick(ids, false)}
          onClose={() => setTransferring(undefined)}
        />
      )}
      {takingOver && <TakeOverDialog lens={takingOver} onClose={() => setTakingOver(undefined)} />}
    </>
  );
}

export function LensesTab(): ReactElement {
  const query = useQuery(allLensesQuery);
  return (
    <>
      <p className={styles.intro}>
        Every lens on this site, by owner. Being an admin does not open a lens: to see one that is not shared
        with you, ask its owner or take it over. Transfers and take-overs are recorded.
      </p>
      {query.data?.some(({ owner }) => owner.status === 'unknown') && (
        <ListWarning message="Jira could not be asked about some owners, so deactivated ones may not be flagged.">
          <Button spacing="compact" isLoading={query.isFetching} onClick={() => void query.refetch()}>
            Try again
          </Button>
        </ListWarning>
      )}
      <Listed what="the site’s lenses" query={query}>
        {(lenses) => <AllLenses lenses={lenses} />}
      </Listed>
    </>
  );
}
