import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useMemo } from 'react';
import type { PortableRow } from '../../../src/contract/transfer';
import { invoke } from '../../forge/bridge';
import { counted } from '../../ui/counted';
import { showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { CreatingForm } from './creating/creating-form';
import { useCreating } from './creating/use-creating';
import { FOLDER } from './creating/use-level-kinds';
import { FileChoices } from './preview/file-choices';
import { FileChooser } from './preview/file-chooser';
import { ImportPreview } from './preview/import-preview';
import styles from './preview/importing.module.css';
import { stageRows } from './preview/stage-rows';
import { useReading } from './preview/use-reading';
import { useStaging } from './preview/use-staging';
import type { FileRow } from './tree/file-tree';

const NO_ROWS: FileRow[] = [];
const HINT =
  'A CSV, Excel or text file of up to 50 MB: an export from Jira, Structure or Microsoft Project, a sheet of your own, or a list of keys or links.';

interface Props {
  lensId: string;
  folderId: string | undefined;
  /** Such as "at the end of the lens". */
  destination: string;
  onImport: (partIds: string[]) => Promise<unknown>;
  onClose: () => void;
}

const portable = (rows: FileRow[]): PortableRow[] =>
  rows.map(({ depth, key, title = '' }) => (key ? { depth, key } : { depth, folder: title }));

async function staged(rows: FileRow[]): Promise<string[]> {
  let partIds: string[] = [];
  for await ({ partIds } of stageRows(invoke, portable(rows)));
  return partIds;
}

export default function ImportRowsDialog({
  lensId,
  folderId,
  destination,
  onImport,
  onClose,
}: Props): ReactElement {
  const { shown, open, show, choose } = useReading();
  const { tree, refusal } = shown?.reading ?? {};
  const rows = useMemo(() => tree && portable(tree.rows), [tree]);
  const creating = useCreating(lensId, folderId, tree?.rows ?? NO_ROWS);
  const staging = useStaging(rows);
  const count = staging.done ? staging.total - staging.problems.length : 0;

  const submit = async (): Promise<void> => {
    const { rows: withNewKeys, notes } = await creating.run();
    await onImport(withNewKeys === tree?.rows ? staging.partIds : await staged(withNewKeys));
    showSuccess([`Imported ${counted(count, 'row')}`, ...notes].join('. '));
    onClose();
  };

  const label =
    creating.left > 0
      ? `Create ${counted(creating.left, 'issue')} and import`
      : `Import ${counted(count, 'row')}`;
  const isFolder = ({ depth }: FileRow): boolean =>
    !creating.levels.some((level) => level.depth === depth && level.type !== FOLDER);

  return (
    <FormDialog
      title="Import rows"
      width="large"
      submitLabel={count > 0 ? label : 'Import'}
      isSubmitDisabled={count === 0 || shown?.isStale === true || !creating.isReady}
      onSubmit={submit}
      onClose={onClose}
    >
      <div
        hidden={creating.isRunning || (creating.isOn && creating.outcomes.size > 0)}
        className={styles.source}
      >
        <FileChooser accept=".csv,.tsv,.txt,.md,.xlsx,.xls,.html" hint={HINT} read={open} onRead={show} />
        {shown && <FileChoices reading={shown.reading} onChoose={choose} />}
      </div>
      {refusal && (
        <div role="alert">
          <SectionMessage appearance="error">{refusal}</SectionMessage>
        </div>
      )}
      {creating.isPossible && <CreatingForm lensId={lensId} creating={creating} />}
      {tree && !refusal && (
        <ImportPreview
          tree={tree}
          staging={staging}
          unit="Line"
          fate={`added ${destination}`}
          isFolder={isFolder}
        />
      )}
    </FormDialog>
  );
}
