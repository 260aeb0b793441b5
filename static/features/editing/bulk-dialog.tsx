import type { ReactElement, ReactNode } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import { type Edit, type EditRequest, type IssueChange, toChanges } from '../../client/issue-changes';
import type { LensClient } from '../../client/lens-client';
import { valueInWords } from './drafts';
import { IssueTable } from './issue-table';
import { RunDialog } from './run-dialog';

interface Props {
  title: string;
  client: LensClient;
  count: number;
  /** Absent until the form says what is to be done. */
  preview: { field: FieldInfo; edits: readonly Edit[] } | undefined;
  /** The rest of the request, or nothing if the form has a problem, which it then shows. */
  confirm: () => Pick<EditRequest, 'screen'> | undefined;
  onClose: () => void;
  children: ReactNode;
}

/** Sets one field on many issues, after a preview. */
export function BulkDialog({ preview, confirm, children, ...dialog }: Props): ReactElement {
  const changes = (): IssueChange[] | undefined => {
    const rest = confirm();
    return rest && preview && toChanges({ ...rest, field: preview.field.id, edits: preview.edits });
  };
  const knowsOld = preview?.edits.every(({ expected }) => expected !== undefined);
  return (
    <RunDialog {...dialog} confirm={changes}>
      {children}
      {preview && (
        <IssueTable
          label="Preview"
          headings={knowsOld ? ['Now', 'Will be'] : [`${preview.field.name} will be`]}
          lines={preview.edits}
          cellsOf={({ expected = null, value }) =>
            (knowsOld ? [expected, value] : [value]).map((one) => valueInWords(preview.field, one))
          }
        />
      )}
    </RunDialog>
  );
}
