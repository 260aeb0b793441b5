import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useMemo, useState } from 'react';
import type { PortableRow } from '../../../src/contract/transfer';
import { errorMessage } from '../../client/error-message';
import { counted } from '../../ui/counted';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { buildTree, type FileTree } from './build-tree';
import { ColumnPickers } from './column-pickers';
import { FileChooser } from './file-chooser';
import { ImportPreview } from './import-preview';
import styles from './importing.module.css';
import { readSheet, type Sheet, UNKNOWN_HEADERS } from './parse-file';
import { useStaging } from './use-staging';

const HINT =
  'A CSV or Excel (.xlsx) file of up to 50 MB: an export from Jira or Lens, a sheet with a Level column, or a list of keys. A row with a summary and no key becomes a folder.';

interface Props {
  /** Such as "at the end of the lens". */
  destination: string;
  onImport: (partIds: string[]) => Promise<unknown>;
  onClose: () => void;
}

function treeOf(sheet: Sheet | undefined): { tree?: FileTree; rows?: PortableRow[]; refusal?: string } {
  if (!sheet || [sheet.columns.key, sheet.columns.summary, sheet.columns.id].flat().length === 0) return {};
  try {
    const tree = buildTree(sheet.rows, sheet.columns);
    return {
      tree,
      rows: tree.rows.map(({ depth, key, title = '' }) => (key ? { depth, key } : { depth, folder: title })),
    };
  } catch (error) {
    return { refusal: errorMessage(error) };
  }
}

export default function ImportRowsDialog({ destination, onImport, onClose }: Props): ReactElement {
  const [sheet, setSheet] = useState<Sheet>();
  const { tree, rows, refusal } = useMemo(() => treeOf(sheet), [sheet]);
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
      isSubmitDisabled={count === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <FileChooser accept=".csv,.tsv,.txt,.xlsx" hint={HINT} read={readSheet} onRead={setSheet} />
      {sheet?.note && <p className={styles.note}>{sheet.note}</p>}
      {sheet && !sheet.known && <SectionMessage>{UNKNOWN_HEADERS} Pick the columns below.</SectionMessage>}
      {sheet && <ColumnPickers layout={sheet} onChange={(columns) => setSheet({ ...sheet, columns })} />}
      {refusal && (
        <div role="alert">
          <SectionMessage appearance="error">{refusal}</SectionMessage>
        </div>
      )}
      {tree && <ImportPreview tree={tree} staging={staging} unit="Line" fate={`added ${destination}`} />}
    </FormDialog>
  );
}
