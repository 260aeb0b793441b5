import type { ReactElement } from 'react';
import type { TrashedLens } from '../../../src/contract/lenses';
import { invoke } from '../../forge/bridge';
import { refreshLists } from '../../forge/lens-lists';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';

interface Props {
  lens: TrashedLens;
  onClose: () => void;
}

export default function PurgeLensDialog({ lens, onClose }: Props): ReactElement {
  const purge = async (): Promise<void> => {
    try {
      await invoke('purgeLens', { lensId: lens.id });
      onClose();
      showSuccess(`Deleted “${lens.name}” for good`);
    } finally {
      void refreshLists();
    }
  };
  return (
    <FormDialog
      title="Delete this lens for good?"
      appearance="danger"
      submitLabel="Delete for good"
      onSubmit={purge}
      onClose={onClose}
    >
      <p>
        <strong>{lens.name}</strong> and its rows cannot be restored afterwards. Its issues stay in Jira.
      </p>
    </FormDialog>
  );
}
