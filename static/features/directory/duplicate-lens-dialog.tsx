import type { ReactElement } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { MAX_NAME_LENGTH } from '../../../src/contract/limits';
import { invoke } from '../../forge/bridge';
import { openNewLens } from '../../forge/lens-lists';
import { counted } from '../../ui/counted';
import { showWarning } from '../../ui/flags';
import { type LensDraft, LensForm } from './lens-form';

interface Props {
  lens: LensSummary;
  onClose: () => void;
}

export default function DuplicateLensDialog({ lens, onClose }: Props): ReactElement {
  const duplicate = async ({ name, requestId }: LensDraft): Promise<void> => {
    const { id, withheld } = await invoke('duplicateLens', { lensId: lens.id, name, requestId });
    openNewLens(id);
    if (withheld > 0) {
      showWarning(
        `Duplicated without ${counted(withheld, 'generator')}`,
        'A generator is left out if its query names something that Jira does not show you, or can no longer be saved.',
      );
    }
  };
  return (
    <LensForm
      title="Duplicate lens"
      submitLabel="Duplicate"
      fields={['name']}
      initial={{ name: [...`Copy of ${lens.name}`].slice(0, MAX_NAME_LENGTH).join(''), description: '' }}
      nameHint="The copy is yours, and holds the rows that you can see."
      onSave={duplicate}
      onClose={onClose}
    />
  );
}
