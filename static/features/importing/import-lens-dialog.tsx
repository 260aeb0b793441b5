import Textfield from '@atlaskit/textfield/text-field';
import { type ReactElement, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import type { LensFile } from '../../../src/contract/transfer';
import { invoke } from '../../forge/bridge';
import { openNewLens } from '../../forge/lens-lists';
import { counted } from '../../ui/counted';
import { Field } from '../../ui/field';
import { showWarning } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { nameProblem } from '../../ui/text-problems';
import type { FileRow } from './tree/file-tree';
import { FileChooser } from './preview/file-chooser';
import { ImportPreview } from './preview/import-preview';
import { readLensFile } from './reading/read-lens-file';
import { useStaging } from './preview/use-staging';
import { sendLensFile } from './send-lens-file';

const HINT =
  'A lens file (.json) exported from Lens, on this site or another. It becomes a new lens of your own, with the file’s rows, generators and views.';

const previewOf = ({ rows }: LensFile): FileRow[] =>
  rows.map((row, at) => ({
    line: at + 1,
    depth: row.depth,
    ...('key' in row ? { key: row.key } : { title: 'folder' in row ? row.folder : 'Generator' }),
  }));

export default function ImportLensDialog({ onClose }: { onClose: () => void }): ReactElement {
  // The request's id lasts until the file or its name changes, so that sending it again makes no second lens.
  const [draft, setDraft] = useState<{ file: LensFile; requestId: string }>();
  const setFile = (file: LensFile | undefined): void => setDraft(file && { file, requestId: newId() });
  const file = draft?.file;
  const staging = useStaging(file?.rows);
  const badName = file && nameProblem(file.name);

  const submit = async (): Promise<void> => {
    if (!draft) return;
    const losses: string[] = [];
    const id = await sendLensFile(invoke, draft.file, staging.partIds, draft.requestId, (loss) =>
      losses.push(loss),
    );
    if (losses.length > 0) showWarning('Part of the timeline’s plan was not imported', losses.join(' '));
    onClose();
    openNewLens(id);
  };

  return (
    <FormDialog
      title="Import a lens"
      width="medium"
      submitLabel="Import"
      isSubmitDisabled={!staging.done || badName !== undefined}
      onSubmit={submit}
      onClose={onClose}
    >
      <FileChooser accept=".json" hint={HINT} read={readLensFile} onRead={setFile} />
      {file && (
        <>
          <Field label="Name" isRequired problem={badName}>
            {(input) => (
              <Textfield
                {...input}
                autoComplete="off"
                value={file.name}
                onChange={(event) => setFile({ ...file, name: event.currentTarget.value })}
              />
            )}
          </Field>
          <ImportPreview
            tree={{ rows: previewOf(file), problems: [] }}
            staging={staging}
            unit="Row"
            fate={`in the new lens, with ${counted(Math.max(file.views.length, 1), 'view')}`}
            isFolder={({ line }) => 'folder' in (file.rows[line - 1] ?? {})}
          />
        </>
      )}
    </FormDialog>
  );
}
