import type { ChangeLabel } from '../../src/contract/rows';
import type { Direction } from '../../src/core/tree/undo-stacks';
import type { OutlineSync } from './outline-sync';
import { createStore } from './store';
import type { Submit } from './submit';

const CHANGE_NAMES: Record<ChangeLabel, string> = {
  add: 'adding',
  move: 'move',
  remove: 'removal',
  rename: 'renaming',
  import: 'import',
  restore: 'restoring',
  convert: 'conversion',
  change: 'generator change',
};

/** Something that the person has done in Jira, as one step to undo. */
export interface JiraStep {
  /** As in "Undo edit". */
  name: string;
  /** Whether it changed anything, once it is over. It never rejects. */
  made: Promise<boolean>;
  /** Takes it back once it is over, tells the person how that went, and gives the step that reverses this in turn. */
  reverse: (direction: Direction) => JiraStep;
}

/** A change to rows, which the server's history holds, stands here only to keep its place among the others. */
type Step = JiraStep | { made: Promise<boolean>; name?: undefined };

const STEPS_KEPT = 100;

/** Undo and redo, in the order of the person's changes to rows and their changes in Jira. */
export class Undoing {
  readonly stacks = createStore<Record<Direction, readonly Step[]>>({ undo: [], redo: [] });

  constructor(
    private readonly sync: OutlineSync,
    private readonly submit: Submit,
  ) {
    sync.onChange = ({ type }, answer) => {
      if (type !== 'undo' && type !== 'redo')
        this.record({
          made: answer.then(
            () => true,
            () => false,
          ),
        });
    };
  }

  /** Adds what the person has just begun. Give `made` alone for rows that the server changed for them. */
  record(step: Step): void {
    this.stacks.set({ ...this.stacks.get(), redo: [] });
    this.push('undo', step);
  }

  /** What the next undo or redo would act on, in words. */
  next(direction: Direction): string | undefined {
    const label = this.sync.state.history[direction];
    return this.stacks.get()[direction].at(-1)?.name ?? (label ? CHANGE_NAMES[label] : undefined);
  }

  /** Resolves when it is done, or the person has been told why not. */
  async step(type: Direction): Promise<void> {
    const [name, last] = [this.next(type), this.stacks.get()[type].at(-1)];
    if (last) this.forget(last);
    if (!name) return;
    const words = {
      done: `${type === 'undo' ? 'Undid' : 'Redid'} the ${name}`,
      failure: `Could not ${type}`,
    };
    const reversal = last?.name === undefined ? { made: this.submit({ type }, words) } : last.reverse(type);
    this.push(type === 'undo' ? 'redo' : 'undo', reversal);
    await reversal.made;
  }

  /** For a step that was taken back by other means. */
  forget(step: Step): void {
    const { undo, redo } = this.stacks.get();
    this.stacks.set({ undo: undo.filter((one) => one !== step), redo: redo.filter((one) => one !== step) });
  }

  private push(direction: Direction, step: Step): void {
    const stacks = this.stacks.get();
    this.stacks.set({ ...stacks, [direction]: [...stacks[direction], step].slice(-STEPS_KEPT) });
    void step.made.then((made) => made || this.forget(step));
  }
}
