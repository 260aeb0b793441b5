import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useMemo } from 'react';
import type { PortableRow } from '../../../src/contract/transfer';
import { counted } from '../../ui/counted';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { FileChoices } from './preview/file-choices';
import { FileChooser } from './preview/file-chooser';
import { ImportPreview } from './preview/import-preview';
import { useReading } from './preview/use-reading';
import { useStaging } from './preview/use-staging';

const HINT =
  'A CSV, Excel or text file of up to 50 MB: an export from Jira, Structure or Microsoft Project, a sheet of your own, or a list of keys or links.';

interface Props {
  /** Such as "at the end of the lens". */
  destination: string;
  onImport: (partIds: string[]) => Promise<unknown>;
  onClose: () => void;
}

export default function ImportRowsDialog({ destination, onImport, onClose }: Props): ReactElement {
  const { shown, open, show, choose } = useReading();
  const { tree, refusal } = shown?.reading ?? {};
  const rows = useMemo(
    () =>
      tree?.rows.map(({ depth, key, title = '' }): PortableRow =>
        key ? { depth, key } : { depth, folder: title },
      ),
    [tree],
  );
  const staging = useStaging(rows);
  const count = staging.done ? staging.total - staging.problems.length : 0;

  const submit = async (): Promise<void> => {
    await onImport(staging.partIds);
    showSuccess(`Imported ${counted(count, 'row')}`);
    onClose();
  };

  return (
    <FormDialog
      title="Import rows"
      width="large"
      submitLabel={count > 0 ? `Import ${counted(count, 'row')}` : 'Import'}
      isSubmitDisabled={count === 0 || shown?.isStale}
      onSubmit={submit}
      onClose={onClose}
    >
      <FileChooser accept=".csv,.tsv,.txt,.md,.xlsx,.xls,.html" hint={HINT} read={open} onRead={show} />
      {shown && <FileChoices reading={shown.reading} onChoose={choose} />}
      {refusal && (
        <div role="alert">
          <SectionMessage appearance="error">{refusal}</SectionMessage>
        </div>
      )}
      {tree && !refusal && (
        <ImportPreview tree={tree} staging={staging} unit="Line" fate={`added ${destination}`} />
      )}
    </FormDialog>
  );
}
