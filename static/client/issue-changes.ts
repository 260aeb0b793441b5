import type { ChangeResult } from '../../src/contract/editing';
import type { FieldValue, Issue } from '../../src/contract/issues';

/** A field's value, or `null` for none. */
export type Value = FieldValue | null;

export interface Edit {
  issue: Issue;
  value: Value;
  /** What the person saw. Absent where that is not known. */
  expected?: Value;
}

export interface EditRequest {
  field: string;
  edits: readonly Edit[];
  transitionId?: string;
  screen?: Record<string, Value>;
}

/** Some fields of one issue, to be set together. */
export interface IssueChange extends Pick<EditRequest, 'transitionId' | 'screen'> {
  issue: Issue;
  isUndo?: boolean;
  sets: readonly ({ field: string } & Omit<Edit, 'issue'>)[];
}

export interface ChangeOutcome extends Omit<ChangeResult, 'issueId'> {
  issue: Issue;
  /** The values now, of the fields in `made`. */
  after: Record<string, Value>;
}

export interface Progress {
  /** Hears of each batch, with all outcomes so far. */
  onProgress?: (outcomes: readonly ChangeOutcome[]) => void;
  /** Stops after the batch that is on its way. The issues left untouched get no outcome. */
  signal?: AbortSignal;
}

export const toChanges = ({ field, edits, ...rest }: EditRequest): IssueChange[] =>
  edits.map(({ issue, ...set }) => ({ ...rest, issue, sets: [{ field, ...set }] }));

/** The changes that take back those that were made, unless someone has changed a field since. */
export function changesBack(outcomes: readonly ChangeOutcome[]): IssueChange[] {
  return outcomes.flatMap(({ issue, made, before, after, hadHiddenParent }) => {
    const sets = made
      .filter((field) => !(hadHiddenParent && field === 'parent'))
      .map((field) => ({ field, value: before[field] ?? null, expected: after[field] ?? null }));
    return sets.length > 0 ? { issue, sets, isUndo: true } : [];
  });
}
