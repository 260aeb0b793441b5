import { MINUTE } from '../../src/contract/time';
import { reordered, type Shift, shifted, type Spot } from '../../src/core/dropping/shifts';
import type { LensRow } from '../../src/core/outline/nodes';
import { remembered } from './remembered';
import { createStore } from './store';

/** How a drop changes the outline. */
export interface Picture {
  shifts: readonly Shift[];
  spots: readonly Spot[];
}

interface Held extends Picture {
  /** Jira has taken it. */
  isMade: boolean;
}

type Rows = readonly LensRow[];

/** Longer than Jira's search lags. If the generators still disagree then, they are right. */
const LONGEST_HELD_MS = 5 * MINUTE;

const orSame = (rows: Rows, changed: Rows): Rows =>
  changed === rows || (changed.length === rows.length && changed.every(({ id }, at) => id === rows[at]?.id))
    ? rows
    : changed;

/** Keeps dropped rows where they were dropped, until the generators have them there. */
export class DropPictures {
  readonly held = createStore<readonly Held[]>([]);
  /** Pictures that the outline has come to show by itself. They must not mask what others do later. */
  private readonly spent = new WeakSet<Held>();
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();
  private isShifting = false;
  private isClosed = false;

  /** Shows a picture. The function that it gives takes the part of it that Jira has made. */
  show(picture: Picture): (made: Picture) => void {
    const hoped = { ...picture, isMade: false };
    this.held.set([...this.live(this.held.get()), hoped]);
    return (part) => {
      const made = { ...part, isMade: true };
      this.held.set(this.held.get().map((one) => (one === hoped ? made : one)));
      if (this.isClosed) return;
      const timer = setTimeout(() => {
        this.timers.delete(timer);
        this.held.set(this.held.get().filter((one) => one !== made));
      }, LONGEST_HELD_MS);
      this.timers.add(timer);
    };
  }

  /** Comes before filtering, grouping and sorting. */
  shift(rows: Rows): Rows {
    const result = this.shiftAll(rows, this.held.get());
    this.isShifting = result !== rows;
    return result;
  }

  /** Comes after them. */
  reorder(rows: Rows): Rows {
    const held = this.held.get();
    const result = this.reorderAll(rows, held);
    if (result === rows && !this.isShifting && held.every(({ isMade }) => isMade))
      for (const picture of held) this.spent.add(picture);
    return result;
  }

  close(): void {
    this.isClosed = true;
    for (const timer of this.timers) clearTimeout(timer);
  }

  private live(held: readonly Held[]): Held[] {
    return held.filter((picture) => !this.spent.has(picture));
  }

  private readonly shiftAll = remembered((rows: Rows, held: readonly Held[]) =>
    orSame(
      rows,
      this.live(held).reduce((now, { shifts }) => shifted(now, shifts), rows),
    ),
  );

  private readonly reorderAll = remembered((rows: Rows, held: readonly Held[]) => {
    const spots = this.live(held).flatMap((picture) => picture.spots);
    return orSame(rows, reordered(rows, spots));
  });
}
