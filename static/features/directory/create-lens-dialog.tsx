import type { ReactElement } from 'react';
import { invoke } from '../../forge/bridge';
import { openNewLens } from '../../forge/lens-lists';
import { type LensDraft, LensForm } from './lens-form';

async function create(draft: LensDraft): Promise<void> {
  const { id } = await invoke('createLens', draft);
  openNewLens(id);
}

export default function CreateLensDialog({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <LensForm
      title="Create lens"
      submitLabel="Create"
      fields={['name', 'description']}
      onSave={create}
      onClose={onClose}
    />
  );
}
