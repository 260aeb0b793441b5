import type { WorkingTime } from '../../issues/durations';
import { counted, fail, Failure, Raised } from './failure';
import * as limits from './limits';
import type { Code, Value } from './value';

/** Who is looking, and when. */
export interface Context {
  now: number;
  timeZone: string;
  locale: string;
  accountId: string;
  /** The name of a person whom the lens's issues name. */
  nameOf?: (accountId: string) => string | undefined;
  workingTime?: WorkingTime;
}

const MOST_KEPT = 200;
const TOO_DEEP = 'The formula’s functions call each other too deeply. A function cannot call itself.';

export function checkLength(length: number): void {
  if (length > limits.MAX_TEXT_LENGTH)
    fail('limit', `The text would be longer than ${counted(limits.MAX_TEXT_LENGTH)} characters.`);
}

export function checkElements(count: number): void {
  if (count > limits.MAX_ELEMENTS)
    fail('limit', `The array would have more than ${counted(limits.MAX_ELEMENTS)} elements.`);
}

/** One column's calculation over one outline. It counts the steps, so that no formula can hold up the page. */
export class Run {
  private left = 0;
  private shared = limits.SHARED_STEPS;
  private calls = 0;
  private comma?: boolean;
  private readonly made = new Map<string, unknown>();

  constructor(readonly context: Context) {}

  get commaIsDecimal(): boolean {
    return (this.comma ??= (1.5).toLocaleString(this.context.locale).includes(','));
  }

  /** A row's value, on steps of its own. A limit ends the row, and IFERR cannot catch it. */
  row(code: Code, at: number): Value {
    const { left, calls } = this;
    const allowed = (this.left = Math.min(limits.MAX_STEPS, limits.OWN_STEPS + this.shared));
    this.calls = 0;
    try {
      return code(at);
    } catch (error) {
      if (error instanceof Raised) return error.failure;
      // The stack is full. Firefox calls that an InternalError.
      if (error instanceof Error && /call stack|recursion/i.test(error.message))
        return new Failure('limit', TOO_DEEP);
      throw error;
    } finally {
      const borrowed = allowed - Math.max(0, this.left) - limits.OWN_STEPS;
      if (borrowed > 0) this.shared = Math.max(0, this.shared - borrowed);
      this.left = left;
      this.calls = calls;
    }
  }

  spend(steps: number): void {
    if ((this.left -= steps) >= 0) return;
    if (this.shared + limits.OWN_STEPS < limits.MAX_STEPS)
      fail('limit', `The formula takes more than ${counted(limits.SHARED_STEPS)} steps over all rows.`);
    fail('limit', `The formula takes more than ${counted(limits.MAX_STEPS)} steps for this row.`);
  }

  enter(steps: number): void {
    if (++this.calls > limits.MAX_CALL_DEPTH) fail('limit', TOO_DEEP);
    this.spend(steps);
  }

  leave(): void {
    this.calls--;
  }

  /** Pays for reading or making a value, and refuses one that is too large. */
  weighed<T extends Value>(value: T): T {
    if (typeof value === 'string') {
      checkLength(value.length);
      this.spend(value.length >> 3);
    } else if (Array.isArray(value)) this.weigh(value, 1);
    return value;
  }

  /** Keeps what is slow to make, such as a pattern or a time zone. */
  kept<T>(key: string, steps: number, make: () => T): T {
    if (!this.made.has(key)) {
      this.spend(steps);
      if (this.made.size >= MOST_KEPT) this.made.clear();
      this.made.set(key, make());
    }
    return this.made.get(key) as T;
  }

  private weigh(array: Value[], depth: number): number {
    if (depth > limits.MAX_ARRAY_DEPTH)
      fail('limit', `Arrays are nested more than ${limits.MAX_ARRAY_DEPTH} deep.`);
    let count = array.length;
    this.spend(count);
    for (const element of array) {
      if (Array.isArray(element)) count += this.weigh(element, depth + 1);
      else if (typeof element === 'string') this.spend(element.length >> 3);
    }
    checkElements(count);
    return count;
  }
}
