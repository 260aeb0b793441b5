import type { EditResult } from '../../../src/contract/editing';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue } from '../../../src/contract/issues';
import type { EditRequest, Value } from '../../client/issue-changes';
import type { Draft, Drafts } from './drafts';

/** All that was entered in a cell's editor. */
export interface Entry {
  draft: Draft;
  /** For a transition's required fields. */
  screen: Drafts;
}

export interface CellEdit {
  /** New for each opening of an editor. */
  id: string;
  rowId: string;
  /** Absent where the edit began in the side panel. */
  columnId?: string;
  /** As it was when the person began. */
  issue: Issue;
  field: FieldInfo;
  /** The editor is open again because this attempt was refused. */
  refused?: Entry & Pick<EditResult, 'refusal' | 'before'> & { expected: Value | undefined };
}

export interface CellEditProps {
  lensId: string;
  edit: CellEdit;
  onSave: (request: EditRequest, entry: Entry) => void;
  onClose: () => void;
}

/** Where the side panel shows a field. */
export const detailSelector = ({ id }: FieldInfo): string => `[data-detail="${CSS.escape(id)}"]`;
