import { type ReactElement, useState } from 'react';
import type { Person } from '../../../src/contract/lenses';
import { FormDialog } from '../../ui/form-dialog';
import { PersonPicker } from './person-picker';
import type { GranteeSource } from './use-grantee-search';

interface Props extends Pick<GranteeSource, 'search'> {
  lens: { name: string; owner: Person };
  /** Closes the dialog when it is done. What it throws is shown. */
  onTransfer: (owner: Person) => Promise<void>;
  onClose: () => void;
}

export function TransferDialog({ lens, search, onTransfer, onClose }: Props): ReactElement {
  const [owner, setOwner] = useState<Person>();
  const [tried, setTried] = useState(false);
  return (
    <FormDialog
      title="Transfer ownership?"
      appearance="warning"
      submitLabel="Transfer"
      onSubmit={() => (owner ? onTransfer(owner) : setTried(true))}
      onClose={onClose}
    >
      <PersonPicker
        label="New owner"
        autoFocus
        search={search}
        whyNot={({ id }) => (id === lens.owner.accountId ? 'Owns it now' : undefined)}
        value={owner}
        onChange={setOwner}
        problem={tried && !owner ? 'Choose the new owner.' : undefined}
      />
      <p>
        {owner?.name ?? 'The new owner'} will own <strong>{lens.name}</strong>. {lens.owner.name} keeps full
        control, as a grant that can be removed like any other, and can no longer transfer the lens.
      </p>
    </FormDialog>
  );
}
