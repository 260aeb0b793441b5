import { lazy, type ReactElement, useEffect, useState } from 'react';
import { LensError } from '../../../src/contract/errors';
import type { FieldInfo } from '../../../src/contract/fields';
import { newId } from '../../../src/contract/ids';
import { pause } from '../../../src/contract/time';
import type { Issues } from '../../../src/core/outline/titles';
import { type EditRequest, toChanges } from '../../client/issue-changes';
import type { LensClient } from '../../client/lens-client';
import { openIssue } from '../../forge/bridge';
import { TREE_COLUMN } from '../../grid/grid-elements';
import type { TreeView } from '../../grid/use-tree-view';
import { type Command, commandOn } from '../../page/commands';
import { closest } from '../../ui/closest';
import { showError } from '../../ui/flags';
import { isBusy } from '../../ui/keyboard-owner';
import { Lazy } from '../../ui/lazy';
import { useIsMounted } from '../../ui/use-is-mounted';
import { useLatest } from '../../ui/use-latest';
import { type CellEdit, detailSelector, type Entry } from './cell-edit';

const CellEditor = lazy(() => import('./cell-editor'));

const LOOK_AGAIN_MS = 200;

export interface EditingSources {
  view: TreeView;
  issues: Issues;
  client: LensClient;
  /** By column id, the fields of the columns that are not read-only. */
  editable?: ReadonlyMap<string, FieldInfo>;
  announce: (text: string) => void;
}

interface CellEditing {
  command: Command;
  /** Edits a field of the cursor's issue where the side panel shows it. */
  editDetail: (field: FieldInfo) => void;
  /** Present while an editor is open. */
  cancel: (() => void) | undefined;
  layer: ReactElement | undefined;
}

export function useCellEditing({ view, issues, client, editable, announce }: EditingSources): CellEditing {
  // The first is open. A refused edit waits its turn behind one that is being typed.
  const [queue, setQueue] = useState<CellEdit[]>([]);
  const [open] = queue;
  const latest = useLatest(view);
  const isMounted = useIsMounted();
  useEffect(() => {
    if (open?.refused) latest.current.show([open.rowId], { scroll: true });
  }, [open, latest]);

  const close = (): void => {
    setQueue((now) => now.filter((edit) => edit !== open));
    const button =
      open && !open.columnId && document.querySelector<HTMLElement>(`${detailSelector(open.field)} button`);
    if (button) button.focus();
    else view.requestJump({ focus: true });
  };

  const save = async (edit: CellEdit, request: EditRequest, entry: Entry): Promise<void> => {
    const what = `${edit.field.name} of ${edit.issue.key}`;
    close();
    announce(`Saving ${what}`);
    const words = { name: 'edit', what: `the edit of ${what}` };
    const [{ refusal, before: old } = {}] = await client.changeIssues(toChanges(request), words);
    const before = old?.[request.field];
    announce(refusal ? '' : `Saved ${what}`);
    if (!refusal) return;
    const refused = { ...entry, refusal, before, expected: request.edits[0]?.expected };
    // The editor opens again, but never under the hands of someone who is typing elsewhere.
    const mustWait = (): boolean => isMounted.current && isBusy(document.activeElement);
    if (mustWait() || !isMounted.current)
      showError(new LensError(refusal.code, refusal.error), `Could not change ${what}`);
    while (mustWait()) await pause(LOOK_AGAIN_MS);
    setQueue((now) => [...now, { ...edit, id: newId(), refused }]);
  };

  const node = view.cursorNode;
  const atCursor = node && issues.get(node.row.issueId ?? '');
  const editDetail = (field: FieldInfo): void => {
    if (atCursor) setQueue((now) => [...now, { id: newId(), rowId: node.id, issue: atCursor, field }]);
  };
  const command = commandOn(atCursor, (issue) => {
    const columnId = closest(document.activeElement, '[col-id]')?.getAttribute('col-id') ?? TREE_COLUMN;
    const field = editable?.get(columnId);
    if (node && field) setQueue((now) => [...now, { id: newId(), rowId: node.id, columnId, issue, field }]);
    else if (columnId === TREE_COLUMN) openIssue(issue.key);
    else announce('This column is read-only');
  });

  return {
    command,
    editDetail,
    cancel: open && close,
    layer: open && (
      <Lazy key={open.id} onFail={close}>
        <CellEditor
          lensId={client.lensId}
          edit={open}
          rowIndex={view.shown.findIndex(({ id }) => id === open.rowId)}
          onSave={(request, entry) => void save(open, request, entry)}
          onClose={close}
        />
      </Lazy>
    ),
  };
}
