import { LensError } from '../../src/contract/errors';
import { newId } from '../../src/contract/ids';
import type { Dependency } from '../../src/contract/plan-terms';
import type { LensPlan } from '../../src/contract/scheduling';
import type { Issues } from '../../src/core/outline/titles';
import { calendarOf } from '../../src/core/schedule/calendar';
import type { Bar } from '../../src/core/schedule/days';
import { type Move, type Plan, type Schedule, scheduleOf } from '../../src/core/schedule/schedule';
import { dependenciesOf, taskOf } from '../../src/core/schedule/tasks';
import { readBaseline, writeBaseline } from './baselines';
import { dateChanges } from './date-changes';
import type { StepWords } from './edit-step';
import type { ChangeOutcome, Progress } from './issue-changes';
import type { LensClient } from './lens-client';
import { remembered } from './remembered';
import { createStore } from './store';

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

const fieldsOf = ({ fields: { start, end, sprint } }: LensPlan): string[] =>
  [start, end, sprint, 'parent', 'issuelinks'].filter((id) => id !== undefined);

/** Keeps the schedule of an open lens current. Import it on demand: the lens itself needs none of this. */
export class LensSchedule {
  private readonly changes = createStore(0);
  private stored?: LensPlan;
  private failure?: ScheduleState['failure'];
  private last?: Scheduled;
  private version?: number;
  private reading: Promise<void> = Promise.resolve();
  private releases: (() => void)[] = [];
  private stop?: () => void;

  constructor(private readonly client: LensClient) {}

  readonly subscribe = this.changes.subscribe;

  /** Worked out when it is asked for, and the same object until something changes. */
  readonly getState = (): ScheduleState => {
    const { stored, client } = this;
    const { shown } = client.getState();
    if (stored && shown) {
      const { issues, pending, fields, unknownFields } = shown.loaded;
      const isSettled = (id: string): boolean =>
        fields.some((field) => field.id === id) || unknownFields.includes(id);
      if (pending === 0 && fieldsOf(stored).every(isSettled)) this.last = this.scheduled(stored, issues);
    }
    return this.stateOf(this.last, this.failure);
  };

  /** For a lens that has loaded. Resolves once the plan and its fields have too. It never rejects: see `failure`. */
  open(): Promise<void> {
    this.version = this.client.sync.state.loaded?.plan?.version;
    this.stop = this.client.subscribe(this.lensChanged);
    return this.reload();
  }

  close(): void {
    this.stop?.();
    this.stop = undefined;
    for (const release of this.releases.splice(0)) release();
  }

  /** Reads the plan again. Call it after a change to the plan, to show that without waiting for a hint. */
  readonly reload = async (): Promise<void> => {
    await (this.reading = this.reading.then(this.read));
    if (this.client.getState().shown?.current.awaited.length) await this.client.sync.catchUp();
  };

  /** Writes the moves of a proposal, or any others, to Jira as the person and as one step to undo. */
  move(
    moves: readonly Pick<Move, 'id' | 'to'>[],
    words = RESCHEDULING,
    progress?: Progress,
  ): Promise<ChangeOutcome[]> {
    const { issues, stored } = this.current();
    return this.client.changeIssues(dateChanges(moves, issues, stored.fields), words, progress);
  }

  async setDependency({ from, to, type, lag }: Dependency): Promise<void> {
    await this.client.connection.invoke('setDependency', { ...this.keysOf({ from, to }), type, lag });
    await Promise.all([this.reload(), this.client.sync.catchUp()]);
  }

  async removeDependency(ends: Pick<Dependency, 'from' | 'to'>): Promise<void> {
    await this.client.connection.invoke('removeDependency', this.keysOf(ends));
    await Promise.all([this.reload(), this.client.sync.catchUp()]);
  }

  /** Gives the baseline's id. After a failure, the same id finishes the job. */
  async saveBaseline(name: string, baselineId = newId()): Promise<string> {
    await writeBaseline(this.client.connection.invoke, { lensId: this.client.lensId, baselineId, name });
    await this.reload();
    return baselineId;
  }

  /** By issue id. */
  readBaseline(baselineId: string): Promise<Map<string, Bar>> {
    return readBaseline(this.client.connection.invoke, { lensId: this.client.lensId, baselineId });
  }

  /** Throws the reason if there is no schedule yet. */
  current(): Scheduled {
    const { scheduled, failure } = this.getState();
    if (scheduled) return scheduled;
    if (failure) throw failure.error;
    throw new LensError('INVALID', 'The dates of this lens have not all been loaded.');
  }

  private keysOf({ from, to }: Pick<Dependency, 'from' | 'to'>): {
    lensId: string;
    from: string;
    to: string;
  } {
    const keyOf = (id: string): string => this.current().issues.get(id)?.key ?? id;
    return { lensId: this.client.lensId, from: keyOf(from), to: keyOf(to) };
  }

  private readonly read = async (): Promise<void> => {
    const { client } = this;
    try {
      const stored = await client.connection.invoke('getPlan', { lensId: client.lensId });
      if (JSON.stringify(stored) !== JSON.stringify(this.stored)) this.stored = stored;
      this.failure = undefined;
      const preload = this.stop && client.getState().shown?.current.preload;
      const earlier = this.releases;
      this.releases = preload ? fieldsOf(stored).map(preload) : [];
      for (const release of earlier) release();
    } catch (error) {
      this.failure = { error };
    }
    this.changes.set(this.changes.get() + 1);
  };

  private readonly lensChanged = (): void => {
    const { loaded } = this.client.sync.state;
    if (loaded?.plan?.version !== this.version) {
      this.version = loaded?.plan?.version;
      void this.reload();
    }
    this.changes.set(this.changes.get() + 1);
  };

  private readonly scheduled = remembered((stored: LensPlan, issues: Issues): Scheduled => {
    const plan = {
      tasks: Array.from(issues.values(), (issue) => taskOf(issue, stored.fields)),
      dependencies: dependenciesOf(issues, stored.linkTypeIds, stored.dependencies),
      calendar: calendarOf(stored.calendar),
    };
    return { stored, issues, plan, schedule: scheduleOf(plan) };
  });

  private readonly stateOf = remembered(
    (scheduled: Scheduled | undefined, failure: ScheduleState['failure']): ScheduleState => ({
      scheduled,
      failure,
    }),
  );
}
