import type { ChangeLabel } from '../../contract/rows';

export type Direction = 'undo' | 'redo';

/** One of a person's entries in the change log. `skip` gives up on a target that can no longer be reverted. */
export interface Step {
  seq: number;
  kind: 'do' | 'skip' | Direction;
  label: ChangeLabel;
  target: number | null;
}

/** The entries that a person's next undo and redo would revert, from their steps in order. */
export function nextSteps(steps: readonly Step[]): Record<Direction, Step | undefined> {
  const undo: Step[] = [];
  const redo: Step[] = [];
  for (const step of steps) {
    for (const stack of [undo, redo]) if (stack.at(-1)?.seq === step.target) stack.pop();
    if (step.kind === 'do') redo.length = 0;
    if (step.kind === 'undo') redo.push(step);
    else if (step.kind !== 'skip') undo.push(step);
  }
  return { undo: undo.at(-1), redo: redo.at(-1) };
}
