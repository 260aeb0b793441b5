import type { RunStatus } from '../../src/contract/generators';
import { HINT_GAP_MS } from '../../src/contract/limits';
import { MINUTE } from '../../src/contract/time';

const POLL_MS = { running: 1_500, slowestRunning: 15_000, deaf: 30_000, live: 5 * MINUTE };
/** A lens that is slow to load is asked less often: the pause after a load is this many times its length. */
const REST = { eager: 2, idle: 40 };
/** An eager page does not rest for this much of a load, which one call to Jira can take. */
const USUAL_LOAD_MS = 600;
const LONGEST_LOAD_MS = 10_000;
/** In a crowd, a slow load means that the site is struggling. Between these times, ever more pages sit out a round. */
const STRAIN_MS = { from: 2_000, to: 6_000 };

interface Conditions {
  /** Of a lens with generators. */
  run?: Pick<RunStatus, 'state' | 'resumesAt'>;
  /** Hints can be heard, so polling is only a safety net. */
  live: boolean;
  /** Nobody is looking, so nothing is asked. */
  hidden: boolean;
  /** The server's pace: the page asks only at the fraction `phase` of each `everyMs`. */
  everyMs: number;
  phase: number;
}

/** Decides when an open lens asks the server what has changed. */
export class OutlineRefresher {
  private conditions: Conditions = { live: false, hidden: false, everyMs: 0, phase: 0 };
  private timer?: ReturnType<typeof setTimeout>;
  private busy = false;
  private stopped = false;
  private loadedAt = Date.now();
  private tookMs = 0;
  private isStrained = false;
  private runningSince = 0;
  /** When the first and the last of the unanswered hints can be asked about. */
  private due?: { first: number; last: number };

  constructor(private readonly refresh: () => Promise<void>) {}

  /** A hint also stands for the changes of the next `HINT_GAP_MS`, which get none of their own. */
  hint(waitMs = HINT_GAP_MS): void {
    const at = Date.now() + waitMs;
    this.due = { first: Math.min(this.due?.first ?? at, at), last: Math.max(this.due?.last ?? at, at) };
    this.schedule();
  }

  update(changed: Partial<Conditions>): void {
    const before = this.conditions;
    this.conditions = { ...before, ...changed };
    // Whichever load saw the run start, it was just now.
    if (changed.run?.state === 'running' && before.run?.state !== 'running')
      this.loadedAt = this.runningSince = Date.now();
    if (before.hidden && !this.conditions.hidden) this.hint(0);
    else this.schedule();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private pollMs(): number {
    const { run, live } = this.conditions;
    if (run?.state === 'running') {
      const slowed = (this.loadedAt - this.runningSince) / 20;
      return Math.min(Math.max(POLL_MS.running, slowed), POLL_MS.slowestRunning);
    }
    const idle = Math.max(live ? POLL_MS.live : POLL_MS.deaf, REST.idle * this.tookMs);
    return run?.resumesAt ? Math.min(idle, Math.max(run.resumesAt - this.loadedAt, POLL_MS.deaf)) : idle;
  }

  private nextSlot(from: number): number {
    const { everyMs, phase } = this.conditions;
    return everyMs > 0 ? (Math.ceil(from / everyMs - phase) + phase) * everyMs : from;
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (this.stopped || this.busy || this.conditions.hidden) return;
    const wanted = Math.min(this.due?.first ?? Infinity, this.loadedAt + this.pollMs());
    const strain = this.isStrained ? this.conditions.everyMs : 0;
    const rest = Math.max(REST.eager * (this.tookMs - USUAL_LOAD_MS), strain);
    const at = this.nextSlot(Math.max(wanted, this.loadedAt + rest));
    this.timer = setTimeout(() => void this.load(at), at - Date.now());
  }

  private async load(plannedAt: number): Promise<void> {
    const startedAt = Date.now();
    const last = this.due?.last ?? 0;
    this.due = last > Math.max(startedAt, plannedAt) ? { first: last, last } : undefined;
    this.busy = true;
    await this.refresh();
    this.busy = false;
    this.loadedAt = Date.now();
    this.tookMs = Math.min(this.loadedAt - startedAt, LONGEST_LOAD_MS);
    this.isStrained = this.tookMs > STRAIN_MS.from + Math.random() * (STRAIN_MS.to - STRAIN_MS.from);
    this.schedule();
  }
}
