import type { ReactElement } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { invoke } from '../../forge/bridge';
import { refreshLists } from '../../forge/lens-lists';
import { type LensDraft, LensForm } from './lens-form';

interface Props {
  lens: LensSummary;
  field: 'name' | 'description';
  onChanged?: () => unknown;
  onClose: () => void;
}

export default function EditLensDialog({ lens, field, onChanged, onClose }: Props): ReactElement {
  const save = async (draft: LensDraft): Promise<void> => {
    await invoke('updateLens', { lensId: lens.id, [field]: draft[field] });
    void onChanged?.();
    await refreshLists();
  };
  return (
    <LensForm
      title={field === 'name' ? 'Rename lens' : 'Edit description'}
      submitLabel="Save"
      fields={[field]}
      initial={lens}
      onSave={save}
      onClose={onClose}
    />
  );
}
