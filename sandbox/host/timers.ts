import type { Clock } from './clock';

const QUIET_MS = 4;

interface Timer {
  at: number;
  run: () => void;
  /** Whether the clock may be moved to reach it. */
  skippable: () => boolean;
  handle?: NodeJS.Timeout;
}

/**
 * The timers of a site's running invocations. With `skipping`, the clock jumps to the next one whenever
 * nothing else is under way, so that a back-off takes its full time on the app's clock and none in a test.
 */
export class Timers {
  private readonly pending = new Set<Timer>();
  private skipped = 0;
  private busy = 0;
  private quiet?: NodeJS.Timeout;

  constructor(
    private readonly clock: Clock,
    private readonly skipping: boolean,
  ) {}

  /** Time as a running function feels it: moving the clock from outside does not use up its timeout. */
  now(): number {
    return performance.now() + this.skipped;
  }

  /** Gives a function that cancels the timer. */
  start(ms: number, run: () => void, skippable = (): boolean => true): () => void {
    const timer = { at: this.now() + ms, run, skippable };
    this.pending.add(timer);
    this.arm(timer);
    this.watch();
    return () => this.cancel(timer);
  }

  /** Marks real work as under way, until the function that it gives is called. */
  hold(): () => void {
    let held = true;
    this.busy += 1;
    return () => {
      if (held) this.busy -= 1;
      held = false;
      this.watch();
    };
  }

  private arm(timer: Timer): void {
    clearTimeout(timer.handle);
    timer.handle = setTimeout(
      () => {
        this.cancel(timer);
        timer.run();
        this.watch();
      },
      Math.max(0, Math.ceil(timer.at - this.now())),
    );
  }

  private cancel(timer: Timer): void {
    clearTimeout(timer.handle);
    this.pending.delete(timer);
  }

  private watch(): void {
    clearTimeout(this.quiet);
    if (this.skipping && this.busy === 0) this.quiet = setTimeout(() => this.skip(), QUIET_MS).unref();
  }

  private skip(): void {
    const [next] = [...this.pending].sort((a, b) => a.at - b.at);
    if (this.busy > 0 || !next?.skippable()) return;
    const gap = Math.max(0, Math.ceil(next.at - this.now()));
    this.skipped += gap;
    this.clock.advance(gap);
    for (const timer of this.pending) this.arm(timer);
  }
}
