import { LensError } from '../../src/contract/errors';
import type { ChangeLabel } from '../../src/contract/rows';
import type { Direction } from '../../src/core/tree/undo-stacks';
import type { Connection } from './connection';
import { editsBack, type IssueEdits, type RecentEdit } from './issue-edits';
import type { OutlineSync } from './outline-sync';
import { remembered } from './remembered';
import type { Submit } from './submit';

const CHANGE_NAMES: Record<ChangeLabel, string> = {
  add: 'adding',
  move: 'move',
  remove: 'removal',
  rename: 'renaming',
  import: 'import',
  restore: 'restoring',
  change: 'generator change',
};

const NOT_HERE =
  'Many issues were changed last, and only that dialog could undo it. Undo again for the change before';

/** Undo and redo, in the order of the person's changes to rows and their edits in Jira. */
export class Undoing {
  constructor(
    private readonly connection: Connection,
    private readonly sync: OutlineSync,
    private readonly edits: IssueEdits,
    private readonly submit: Submit,
  ) {}

  /** What the next undo or redo would act on, in words. An edit comes first until a change to rows follows it. */
  next(direction: Direction): string | undefined {
    if (direction === 'undo' && this.edits.recent.get().length > 0) return 'edit';
    const label = this.sync.state.history[direction];
    return label ? CHANGE_NAMES[label] : undefined;
  }

  /** Call it whenever the rows have changed. */
  readonly followRows = (): void => this.forgetEdits(this.sync.state.unsaved > 0);

  /** Resolves when it is done, or the person has been told why not. */
  async step(type: Direction): Promise<void> {
    const recent = this.edits.recent.get();
    const edit = type === 'undo' ? recent.at(-1) : undefined;
    if (edit) {
      this.edits.recent.set(recent.slice(0, -1));
      return edit === 'bulk' ? this.connection.announce(NOT_HERE) : this.revert(edit);
    }
    const [name, verb] = [this.next(type), type === 'undo' ? 'Undid' : 'Redid'];
    if (name) await this.submit({ type }, { done: `${verb} the ${name}`, failure: `Could not ${type}` });
  }

  private readonly forgetEdits = remembered((isArranging: boolean) => {
    if (isArranging && this.edits.recent.get().length > 0) this.edits.recent.set([]);
  });

  private async revert({ what, field, outcomes }: RecentEdit): Promise<void> {
    const { announce, showError } = this.connection;
    announce(`Undoing the edit of ${what}`);
    const back = editsBack(await outcomes);
    const [{ refusal } = {}] = back.length > 0 ? await this.edits.save({ field, edits: back }) : [];
    announce(refusal ? '' : `Undid the edit of ${what}`);
    if (refusal) showError(new LensError(refusal.code, refusal.error), `Could not undo the edit of ${what}`);
  }
}
