import { lazy, type ReactElement, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import type { Issue } from '../../../src/contract/issues';
import type { Place, SkippedKey } from '../../../src/contract/rows';
import { issueKeysIn } from '../../../src/core/issues/issue-keys';
import { canRename } from '../../../src/core/outline/rules';
import type { OutlineSync } from '../../client/outline-sync';
import { placeAt, refusalAt, type Target } from '../../../src/core/outline/targets';
import { counted } from '../../ui/counted';
import { Lazy } from '../../ui/lazy';
import { commandOn } from '../browsing/browsing-commands';
import { returnToGrid } from '../../grid/return-to-grid';
import { type Arranging, targetInWords } from '../arranging/row-changes';
import type { Command, Commands } from '../../page/commands';
import type { FolderNaming } from '../folders/use-folder-naming';

const AddIssuesDialog = lazy(() => import('./add-issues-dialog'));

interface Request {
  place: Place;
  destination: string;
  text?: string;
}

interface Sources extends Arranging {
  sync: OutlineSync;
  folders: FolderNaming;
  announce: (text: string) => void;
}

interface Adding {
  commands: Commands;
  addFromText: (text: string) => void;
  dialog: ReactElement | undefined;
}

/** New rows go after the selection, or last; but issues go inside a selected folder. */
export function useAdding({ view, issues, sync, folders, announce }: Sources): Adding {
  const [request, setRequest] = useState<Request>();
  const { cursorNode } = view;
  const last = view.selected.at(-1);
  const beside: Target =
    last && placeAt({ side: 'after', node: last }) ? { side: 'after', node: last } : { side: 'end' };
  const inside: Target | undefined = cursorNode && { side: 'into', node: cursorNode };
  const forIssues: Target = last?.row.kind === 'folder' ? { side: 'into', node: last } : beside;

  const addIssuesAt = (target: Target | undefined, text?: string): Command =>
    commandOn(
      target && placeAt(target),
      (place) => {
        if (target) setRequest({ place, destination: targetInWords(target, issues), text });
      },
      target && refusalAt(target),
    );
  const addFolderAt = (target: Target | undefined): Command =>
    commandOn(
      target && placeAt(target),
      (place) => view.show([folders.startNew(place)], { scroll: true }),
      target && refusalAt(target),
    );

  const add = async (place: Place, keys: string[], known: Issue[]): Promise<{ skipped: SkippedKey[] }> => {
    const rows = keys.map((key) => ({
      rowId: newId(),
      key,
      issue: known.find((issue) => issue.key === key),
    }));
    const answer = sync.change({ type: 'addIssues', place, issues: rows });
    view.show(
      rows.map(({ rowId }) => rowId),
      { scroll: true },
    );
    const { rowIds = [], skipped = [] } = await answer;
    view.show(rowIds, { scroll: true });
    announce(`Added ${counted(rowIds.length, 'issue')}`);
    return { skipped };
  };

  const close = (): void => {
    setRequest(undefined);
    returnToGrid(view);
  };

  return {
    commands: {
      addIssues: addIssuesAt(forIssues),
      addIssuesInside: addIssuesAt(inside),
      addFolder: addFolderAt(beside),
      addFolderInside: addFolderAt(inside),
      rename: commandOn(cursorNode && canRename(cursorNode.row) && cursorNode, ({ id, row }) => {
        folders.startRename(row);
        view.show([id], { scroll: true });
      }),
    },
    addFromText: (text) => {
      if (issueKeysIn(text).length > 0) addIssuesAt(forIssues, text).run();
      else announce('There is no issue key on the clipboard');
    },
    dialog: request && (
      <Lazy onFail={close}>
        <AddIssuesDialog
          destination={request.destination}
          initialText={request.text}
          onAdd={(keys, known) => add(request.place, keys, known)}
          onClose={close}
        />
      </Lazy>
    ),
  };
}
