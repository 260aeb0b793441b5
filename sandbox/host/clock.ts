import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Journal } from './journal';

/** Round trips that follow one another along one line of work, in milliseconds. */
export interface Timeline {
  elapsed: number;
}

/** The app's clock: real time, plus however far it has been moved. */
export class Clock {
  /** Whether round trips are really waited for. */
  latency = false;
  private unwaited = 0;

  constructor(private readonly state: Journal<number>) {}

  readonly now = (): number => Date.now() + (this.state.entries.get('clockOffset') ?? 0);

  advance(ms: number): void {
    if (ms > 0)
      this.state.write(['clockOffset', (this.state.entries.get('clockOffset') ?? 0) + Math.ceil(ms)]);
  }

  /** The time that rate limits go by: the app's clock, plus the round trips that nobody waited for. */
  readonly meteredNow = (): number => this.now() + this.unwaited;

  /** Does work that takes `ms` on Forge. Trips that overlap on one timeline are counted once. */
  async roundTrip<Result>(ms: number, timeline: Timeline, work: () => Promise<Result>): Promise<Result> {
    const end = timeline.elapsed + ms;
    // Even without latency, other work gets its turn, so that invocations interleave at every call.
    await (this.latency ? sleep(ms / 2) : nextTurn());
    try {
      return await work();
    } finally {
      if (this.latency) await sleep(ms / 2);
      else if (end > timeline.elapsed) {
        this.unwaited += end - timeline.elapsed;
        timeline.elapsed = end;
      }
    }
  }
}
