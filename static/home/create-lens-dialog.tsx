import type { ReactElement } from 'react';
import { invoke } from '../bridge';
import { navigate } from '../shell/routing';
import { type LensDraft, LensForm } from './lens-form';

async function create(draft: LensDraft): Promise<void> {
  const { id } = await invoke('createLens', draft);
  navigate({ page: 'lens', lensId: id });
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
