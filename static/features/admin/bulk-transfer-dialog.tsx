import ProgressBar from '@atlaskit/progress-bar/progress-bar';
import { type ReactElement, useRef, useState } from 'react';
import type { AdminLens } from '../../../src/contract/admin';
import type { Person } from '../../../src/contract/lenses';
import { MAX_LENSES_PER_TRANSFER } from '../../../src/contract/limits';
import type { NamedGrantee } from '../../../src/contract/sharing';
import { invoke } from '../../forge/bridge';
import { counted, formatCount } from '../../ui/counted';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { asGrantee } from '../sharing/grantees';
import { PersonPicker } from '../sharing/person-picker';
import { allLensesQuery, thenReload } from './admin-queries';

interface Props {
  lenses: AdminLens[];
  /** Called after each batch. */
  onTransferred: (lensIds: string[]) => void;
  onClose: () => void;
}

const searchOwners = async (query: string): Promise<NamedGrantee[]> =>
  (await invoke('searchOwners', { query })).people.map(asGrantee);

const inWords = (count: number): string => counted(count, 'lens', 'lenses');

export function BulkTransferDialog({ lenses, onTransferred, onClose }: Props): ReactElement {
  const [owner, setOwner] = useState<Person>();
  const [tried, setTried] = useState(false);
  const [done, setDone] = useState<number>();
  const stopped = useRef(false);
  const stop = (): void => {
    stopped.current = true;
    onClose();
  };

  // A second try starts from the top: the server passes over what the new owner has already.
  const transfer = async ({ accountId, name }: Person): Promise<void> => {
    let [sent, gone] = [0, 0];
    setDone(0);
    while (sent < lenses.length && !stopped.current) {
      const lensIds = lenses.slice(sent, sent + MAX_LENSES_PER_TRANSFER).map(({ id }) => id);
      gone += (await invoke('transferLenses', { lensIds, ownerId: accountId })).missing.length;
      sent += lensIds.length;
      setDone(sent);
      onTransferred(lensIds);
    }
    const outcome = [
      `Transferred ${inWords(sent - gone)} to ${name}`,
      gone > 0 && `${inWords(gone)} had been deleted`,
      sent < lenses.length && `Stopped with ${inWords(lenses.length - sent)} to go`,
    ];
    showSuccess(outcome.filter(Boolean).join('. '));
    if (!stopped.current) onClose();
  };

  return (
    <FormDialog
      title={`Transfer ${inWords(lenses.length)}?`}
      appearance="warning"
      submitLabel="Transfer"
      cancelLabel={done === undefined ? undefined : 'Stop'}
      onSubmit={() => (owner ? thenReload(transfer(owner), allLensesQuery) : setTried(true))}
      onClose={stop}
    >
      <PersonPicker
        label="New owner"
        autoFocus
        search={searchOwners}
        value={owner}
        onChange={setOwner}
        problem={tried && !owner ? 'Choose the new owner.' : undefined}
      />
      <p>
        Each former owner keeps full control, as a grant that can be removed, unless their account is closed.
        Every transfer is recorded in the audit trail.
      </p>
      {done !== undefined && (
        <div>
          <ProgressBar value={done / lenses.length} ariaLabel="Lenses transferred" />
          <p role="status">
            {formatCount(done)} of {inWords(lenses.length)} done
          </p>
        </div>
      )}
    </FormDialog>
  );
}
