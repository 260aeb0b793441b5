import type { ReactElement } from 'react';
import type { AdminLens } from '../../../src/contract/admin';
import { invoke } from '../../forge/bridge';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { allLensesQuery, thenReload } from './admin-queries';

export function TakeOverDialog({ lens, onClose }: { lens: AdminLens; onClose: () => void }): ReactElement {
  const takeOver = async (): Promise<void> => {
    await thenReload(invoke('takeOverLens', { lensId: lens.id }), allLensesQuery);
    onClose();
    showSuccess(`You now own “${lens.name}”`);
  };
  return (
    <FormDialog
      title="Take over this lens?"
      appearance="warning"
      submitLabel="Take over"
      onSubmit={takeOver}
      onClose={onClose}
    >
      <p>
        You become the owner of <strong>{lens.name}</strong>, and see those of its issues that you can see in
        Jira.
        {lens.owner.status !== 'closed' && ` ${lens.owner.name} keeps full control.`}
      </p>
      <p>This is recorded under your name in the audit trails of the lens and of the site.</p>
    </FormDialog>
  );
}
