import type { ReactElement } from 'react';
import { invoke } from '../../forge/bridge';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';

interface Props {
  lensId: string;
  onChanged: () => unknown;
  onClose: () => void;
}

export default function DiscardDialog({ lensId, onChanged, onClose }: Props): ReactElement {
  const discard = async (): Promise<void> => {
    await invoke('discardBlockedRows', { lensId }).finally(onChanged);
    onClose();
    showSuccess('Discarded the hidden rows that you may discard');
  };
  return (
    <FormDialog
      title="Discard the hidden rows?"
      appearance="danger"
      submitLabel="Discard for good"
      onSubmit={discard}
      onClose={onClose}
    >
      <p>
        The rows of blocked issues leave this lens for everyone, and their children move up to take their
        place. <strong>This cannot be undone</strong>, and lifting the policy will not put the rows back.
        Nothing changes in Jira.
      </p>
      <p>
        Rows of secured issues, and of projects that you cannot browse, are left. The notice stays while any
        remain, or while a generator draws on a blocked project.
      </p>
    </FormDialog>
  );
}
