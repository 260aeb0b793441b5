import type { Invoke } from '../../src/contract/calls';
import type { ChangeLabel, History, SkippedKey } from '../../src/contract/rows';
import type { RowChange } from '../../src/core/outline/changes';

export interface Answer {
  history: History;
  /** Of an added generator. */
  rowId?: string;
  /** Of added issues. */
  rowIds?: string[];
  skipped?: SkippedKey[];
}

export function sendChange(
  invoke: Invoke,
  request: { lensId: string; requestId: string },
  change: RowChange,
): Promise<Answer> {
  switch (change.type) {
    case 'addFolder':
      return invoke('addFolder', { ...request, ...change.place, rowId: change.rowId, name: change.name });
    case 'addIssues':
      return invoke('addIssues', { ...request, ...change.place, keys: change.issues.map(({ key }) => key) });
    case 'addGenerator':
      return invoke('addGenerator', { ...request, ...change.place, config: change.generator.config });
    case 'updateGenerator': {
      const { rowId, update, version } = change;
      const changed = 'config' in update ? { config: update.config } : update;
      return invoke('updateGenerator', { ...request, rowId, version, ...changed });
    }
    case 'rename':
      return invoke('renameFolder', { ...request, rowId: change.rowId, name: change.name });
    case 'move':
      return invoke('arrangeRows', { ...request, moves: change.moves });
    case 'remove':
      return invoke('removeRows', { ...request, rowIds: change.rowIds, liftChildren: change.liftChildren });
    case 'import':
      return invoke('importRows', { ...request, ...change.place, partIds: change.partIds });
    case 'undo':
    case 'redo':
      return invoke(change.type, request);
  }
}

/** The change with the server's row ids in place of the stand-ins, and without the keys that it skipped. */
export function asSaved(change: RowChange, { rowId, rowIds = [], skipped = [] }: Answer): RowChange {
  if (change.type === 'addGenerator') return { ...change, rowId };
  if (change.type !== 'addIssues') return change;
  const left = new Set(skipped.map(({ key }) => key));
  const issues = change.issues
    .filter(({ key }) => !left.has(key))
    .flatMap((issue, at) => (rowIds[at] === undefined ? [] : { ...issue, rowId: rowIds[at] }));
  return { ...change, issues, saved: true };
}

/** What undo and redo will offer once the change is saved, as far as can be told without the server. */
export function historyAfter(history: History, { type }: RowChange): History {
  if (type === 'undo') return { undo: history.undo, redo: history.undo };
  if (type === 'redo') return { undo: history.redo, redo: history.redo };
  if (type === 'updateGenerator') return { undo: 'change', redo: null };
  const adds = type === 'addFolder' || type === 'addIssues' || type === 'addGenerator';
  const label: ChangeLabel = adds ? 'add' : type;
  return { undo: label, redo: null };
}
