import { LensError } from '../../src/contract/errors';
import { type DependencyKind, type Ends, fieldsOfSchedule } from '../../src/contract/plan-terms';
import type { LensPlan } from '../../src/contract/scheduling';
import type { Issues } from '../../src/core/outline/titles';
import type { Move, Plan, Schedule } from '../../src/core/schedule/schedule';
import { HeldBaselines } from './baselines';
import { dateChanges } from './date-changes';
import { type DependencyChange, DependencyEdits } from './dependency-edits';
import type { StepWords } from './edit-step';
import type { ChangeOutcome, Progress } from './issue-changes';
import type { LoadedLens } from './lens-loader';
import { remembered } from './remembered';
import type { ScheduleHost } from './schedule-host';
import { StoredPlan } from './stored-plan';
import { scheduler } from './work-out-schedule';

/** A lens's schedule, over all the issues that the viewer has been given, whatever the view filters out. */
export interface Scheduled {
  stored: LensPlan;
  issues: Issues;
  /** What `pushAfter` and `closesCycle` take. */
  plan: Plan;
  schedule: Schedule;
}

export interface ScheduleState {
  /** Absent until the plan and every issue's dates are here. While more are on their way, the last one stays. */
  scheduled?: Scheduled;
  /** Why the plan could not be read. `reload` tries again. */
  failure?: { error: unknown };
}

const RESCHEDULING: StepWords = { name: 'reschedule', what: 'the rescheduling' };

/** Keeps the schedule of an open lens current. Import it on demand: the lens itself needs none of this. */
export class LensSchedule {
  readonly stored: StoredPlan;
  readonly baselines: HeldBaselines;
  private readonly edits: DependencyEdits;
  private last?: Scheduled;
  private readonly workOut = scheduler();

  constructor(private readonly client: ScheduleHost) {
    this.baselines = new HeldBaselines(client.sync.readBaseline, client.lensId);
    this.stored = new StoredPlan(client, (hasNewIssues) => this.baselines.expire(hasNewIssues));
    this.edits = new DependencyEdits(client, () => Promise.all([this.reload(), client.sync.catchUp()]));
  }

  /** Hears of changes to the plan. Those to its issues come from the client. */
  readonly subscribeToPlan = (listener: () => void): (() => void) => {
    const sources = [this.stored.state, this.edits.pending, this.baselines.held];
    const stops = sources.map(({ subscribe }) => subscribe(listener));
    return () => stops.forEach((stop) => stop());
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    const stops = [this.subscribeToPlan(listener), this.client.subscribe(listener)];
    return () => stops.forEach((stop) => stop());
  };

  /** Worked out when it is asked for, and the same object until something changes. */
  readonly getState = (): ScheduleState => {
    const { shown } = this.client.getState();
    this.last = (shown && this.at(shown.loaded)) ?? this.last;
    return this.stateOf(this.last, this.stored.state.get().failure);
  };

  /** Nothing while the plan or any issue's fields are on their way. */
  at({ issues, pending, fields, unknownFields }: LoadedLens): Scheduled | undefined {
    const { plan } = this.stored.state.get();
    const isSettled = (id: string): boolean =>
      fields.some((field) => field.id === id) || unknownFields.includes(id);
    if (!plan || pending > 0 || !fieldsOfSchedule(plan.fields).every(isSettled)) return undefined;
    return this.scheduled(plan, issues, this.edits.pending.get());
  }

  /** For a lens that has loaded. Resolves once the plan and its fields have too. It never rejects: see `failure`. */
  open(): Promise<void> {
    return this.stored.open();
  }

  close(): void {
    this.stored.close();
  }

  /** Reads the plan again. Call it after a change to the plan, to show that without waiting for a hint. */
  readonly reload = (): Promise<void> => this.stored.reload();

  /** Writes the moves of a proposal, or any others, to Jira as the person and as one step to undo. */
  move(
    moves: readonly Pick<Move, 'id' | 'to'>[],
    words = RESCHEDULING,
    progress?: Progress,
  ): Promise<ChangeOutcome[]> {
    const { issues, stored } = this.current();
    return this.client.changeIssues(dateChanges(moves, issues, stored.fields), words, progress);
  }

  /** Makes or changes a dependency, or with `null` removes it: at once on screen, and as one step to undo. */
  setDependency({ from, to }: Ends, kind: DependencyKind | null): Promise<void> {
    const keyOf = (id: string): string => this.current().issues.get(id)?.key ?? id;
    return this.edits.change({
      ends: { from, to },
      keys: { from: keyOf(from), to: keyOf(to) },
      kind: kind && { type: kind.type, lag: kind.lag },
    });
  }

  /** Throws the reason if there is no schedule yet. */
  current(): Scheduled {
    const { scheduled, failure } = this.getState();
    if (scheduled) return scheduled;
    if (failure) throw failure.error;
    throw new LensError('INVALID', 'The dates of this lens have not all been loaded.');
  }

  private readonly scheduled = remembered(
    (stored: LensPlan, issues: Issues, pending: readonly DependencyChange[]): Scheduled => ({
      stored,
      issues,
      ...this.workOut(stored, issues, pending),
    }),
  );

  private readonly stateOf = remembered(
    (scheduled: Scheduled | undefined, failure: ScheduleState['failure']): ScheduleState => ({
      scheduled,
      failure,
    }),
  );
}
