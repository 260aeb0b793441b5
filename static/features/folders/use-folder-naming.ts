import { useMemo, useState } from 'react';
import { LensError } from '../../../src/contract/errors';
import { newId } from '../../../src/contract/ids';
import type { Place } from '../../../src/contract/rows';
import type { LensRow } from '../../../src/core/outline/nodes';
import type { LensClient } from '../../client/lens-client';
import type { Naming } from '../../grid/grid-model';
import { showError } from '../../ui/flags';
import { nameProblem } from '../../ui/text-problems';

interface Editing extends Pick<Naming, 'rowId' | 'draft'> {
  /** Of a new folder. */
  place?: Place;
  oldName?: string;
}

export interface FolderNaming {
  naming: Naming | undefined;
  /** Gives the new row's id. */
  startNew: (place: Place) => string;
  startRename: (row: LensRow) => void;
}

/** A new folder reaches the server only once it has a name, so that adding it is one step to undo. */
export function useFolderNaming({ draft: draftRow, submit }: LensClient): FolderNaming {
  const [editing, setEditing] = useState<Editing>();

  const naming = useMemo((): Naming | undefined => {
    if (!editing) return undefined;
    const { rowId, draft, place, oldName } = editing;
    const cancel = (): void => {
      const shown = draftRow.get();
      if (shown?.type === 'addFolder' && shown.rowId === rowId) draftRow.set(undefined);
      setEditing((now) => (now === editing ? undefined : now));
    };
    const finish = (): void => {
      const name = draft.text;
      cancel();
      if (name.trim() === '' || name === oldName) return;
      // Whatever else ends this editing before the next render must not save it again.
      draft.text = '';
      const problem = nameProblem(name);
      if (problem) return showError(new LensError('INVALID', problem), 'The folder’s name was not saved');
      const failure = `Could not ${place ? 'add' : 'rename'} the folder “${oldName ?? name}”`;
      if (place) void submit({ type: 'addFolder', place, rowId, name }, { done: `Added “${name}”`, failure });
      else void submit({ type: 'rename', rowId, name }, { done: `Renamed to “${name}”`, failure });
    };
    return { rowId, draft, finish, cancel };
  }, [editing, submit, draftRow]);

  return {
    naming,
    startNew: (place) => {
      const rowId = newId();
      draftRow.set({ type: 'addFolder', place, rowId, name: '' });
      setEditing({ rowId, place, draft: { text: '' } });
      return rowId;
    },
    startRename: ({ id, name = '' }) => {
      draftRow.set(undefined);
      setEditing({ rowId: id, oldName: name, draft: { text: name } });
    },
  };
}
