import type { HistoryAction } from '../../contract/history';
import type { ChangeLabel } from '../../contract/rows';
import { type Ancestor, asAncestor, pathsAt } from './ancestors';
import type { PlacedRow, PlacedTree, RowChange } from './placed-tree';
import { isBack } from './restore';
import { isEdited, shiftedRows } from './side-effects';

export interface LoggedChange {
  label: ChangeLabel;
  changes: readonly RowChange[];
  above: readonly Ancestor[];
}

/** A row that a change was about. */
export interface Subject {
  change: RowChange;
  row: PlacedRow;
  /** No other subject is its parent. */
  isTop: boolean;
}

export interface Subjects {
  action: HistoryAction;
  /** Topmost rows first, and of a removal, those that are still away before all others. */
  subjects: Subject[];
  /** The issues that could hide a subject: those above it before the change, after it and now. `undefined` if not known. */
  issuesAbove: (subject: Subject) => string[] | undefined;
}

function actionOf({ label, changes }: LoggedChange): HistoryAction {
  if (changes.some(({ after }) => !after)) return 'remove';
  if (changes.some(({ before }) => !before)) {
    if (label === 'remove' || label === 'restore') return 'restore';
    return label === 'import' ? 'import' : 'add';
  }
  if (label === 'rename' || label === 'change') return label;
  return label === 'convert' ? 'rename' : 'move';
}

/** What a past change did, and to which rows. `tree` is today's. */
export function subjectsOf(tree: PlacedTree, logged: LoggedChange): Subjects {
  const action = actionOf(logged);
  const shifted = shiftedRows(logged.changes);
  const edits = action === 'rename' || action === 'change';
  const changes = logged.changes.filter((change) => (edits ? isEdited(change) : !shifted.has(change.id)));
  const ids = new Set(changes.map(({ id }) => id));
  const subjects = changes.flatMap((change) => {
    const row = change.after ?? change.before;
    return row ? { change, row, isTop: !ids.has(row.parentId ?? '') } : [];
  });
  const rank = ({ row, isTop }: Subject): number =>
    2 * Number(action === 'remove' && isBack(tree, row)) + Number(!isTop);
  const before = pathsAt('before', logged.changes, logged.above);
  const after = pathsAt('after', logged.changes, logged.above);
  return {
    action,
    subjects: subjects.sort((a, b) => rank(a) - rank(b)),
    issuesAbove: ({ change, row }) => {
      const paths = [
        before(change.before?.parentId ?? null),
        after(change.after?.parentId ?? null),
        isBack(tree, row) ? tree.lineage(row.id).slice(1).map(asAncestor) : [],
      ];
      if (paths.includes(undefined)) return undefined;
      return paths.flatMap((path) => path ?? []).flatMap(({ issueId }) => issueId ?? []);
    },
  };
}
