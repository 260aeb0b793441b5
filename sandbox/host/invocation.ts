import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { Cause } from './cause';
import { timeoutSecondsOf } from './manifest';
import { KIB } from './meters';
import type { Site } from './site';

/** An invocation that gave no answer. */
export class InvocationFailure extends Error {
  constructor(
    readonly code: 'THREW' | 'TIMED_OUT' | 'KILLED' | 'LIMIT' | 'RATE_LIMITED',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = 'InvocationFailure';
  }
}

export const running = new AsyncLocalStorage<Invocation>();

/** On Forge, nothing of one invocation's context reaches a job that it queued or a page that heard its message. */
const afresh = AsyncLocalStorage.snapshot();

export const never = (): Promise<never> => new Promise(() => undefined);

/** One run of one function. Once it has ended, its timers and calls stay frozen, as on Forge. */
export class Invocation {
  readonly id = randomUUID();
  ended = false;
  private readonly timeoutSeconds: number;
  private readonly deadline: number;
  private readonly cleanUps = new Set<() => void>();
  private readonly used = { logLines: 0, logBytes: 0, egressCalls: 0 };
  private hanging = false;
  private fail: (failure: InvocationFailure) => void = () => undefined;

  constructor(
    readonly site: Site,
    readonly cause: Cause,
  ) {
    this.timeoutSeconds = timeoutSecondsOf(site.manifest, cause.functionKey);
    this.deadline = site.timers.now() + this.timeoutSeconds * 1_000;
  }

  get name(): string {
    return this.cause.resolver ?? this.cause.functionKey;
  }

  readonly remainingMs = (): number => Math.max(0, Math.round(this.deadline - this.site.timers.now()));

  async run(handler: () => unknown): Promise<unknown> {
    const timeOut = (): void => {
      const message = this.site.meters.violate(`${this.name} ran for more than ${this.timeoutSeconds} s.`);
      this.stop(new InvocationFailure('TIMED_OUT', message));
    };
    this.cleanUps.add(this.site.timers.start(this.remainingMs(), timeOut, () => this.hanging));
    try {
      return await new Promise((resolve, reject) => {
        this.fail = reject;
        afresh(() => running.run(this, () => Promise.resolve().then(handler)))
          // Work that never yields keeps the timer from firing.
          .then((result) => (this.remainingMs() === 0 && !this.ended ? timeOut() : resolve(result)))
          .catch((cause) => reject(new InvocationFailure('THREW', String(cause), { cause })));
      });
    } finally {
      this.end();
    }
  }

  /** Stops the function where it stands, as running out of memory would. */
  kill(): Promise<never> {
    this.stop(new InvocationFailure('KILLED', `${this.name} was killed.`));
    return never();
  }

  /** Notes that a call will never be answered, so that waiting for the timeout may be skipped. */
  expectTimeOut(): void {
    this.hanging = true;
  }

  /** Runs `cleanUp` when the invocation ends, or sooner through the function that it gives. */
  untilEnd(cleanUp: () => void): () => void {
    if (this.ended) cleanUp();
    else this.cleanUps.add(cleanUp);
    return () => {
      this.cleanUps.delete(cleanUp);
      cleanUp();
    };
  }

  /** Counts against an allowance of this invocation, with one violation for going over it. */
  allow(what: keyof Invocation['used'], amount = 1): boolean {
    const limit = what === 'logBytes' ? 200 * KIB : 100 * Math.ceil(this.timeoutSeconds / 60);
    const before = this.used[what];
    this.used[what] += amount;
    if (this.used[what] <= limit) return true;
    if (before <= limit) this.site.meters.violate(`${this.name} went over its ${limit} ${what}.`);
    return false;
  }

  private stop(failure: InvocationFailure): void {
    this.end();
    this.fail(failure);
  }

  private end(): void {
    this.ended = true;
    for (const cleanUp of this.cleanUps) cleanUp();
    this.cleanUps.clear();
  }
}
