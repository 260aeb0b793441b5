import { fieldsOfSchedule } from '../../src/contract/plan-terms';
import type { LensPlan } from '../../src/contract/scheduling';
import type { ViewConfig } from '../../src/contract/views';
import type { Hold } from '../../src/core/formulas/columns/cells';
import type { OutlineNode } from '../../src/core/outline/nodes';
import type { Bar } from '../../src/core/schedule/days';
import { baselineIdIn, TOTAL_FLOAT } from '../../src/core/schedule/figure-names';
import type { HeldBaseline } from './baselines';
import { errorMessage } from './error-message';
import type { LoadedLens } from './lens-loader';
import type { Scheduled } from './lens-schedule';
import { remembered } from './remembered';
import type { ScheduleHost } from './schedule-host';
import { type SharedSchedule, sharedSchedule } from './shared-schedule';

type Reader = (node: OutlineNode) => number | undefined;

/** The maps go by a figure's id. */
export interface Figures {
  /** The Jira fields that they are worked out from. */
  fields: readonly string[];
  holds: ReadonlyMap<string, Hold | undefined>;
  /** The same map for as long as the figures are the same. */
  readers: ReadonlyMap<string, Reader>;
}

const BASELINE_GONE = {
  error: 'The baseline of this column is not in the lens. Someone may have deleted it.',
};

/** The baseline that a figure is measured from, if the lens has it. */
function baselineOf(id: string, { baselines }: LensPlan, shownId: string | undefined): string | undefined {
  if (id === TOTAL_FLOAT) return undefined;
  const whole = baselines.flatMap((baseline) => (baseline.isWhole ? baseline.id : []));
  const named = baselineIdIn(id);
  return whole.find((one) => one === (named ?? shownId)) ?? (named ? undefined : whole.at(-1));
}

function floatIn({ schedule }: Scheduled): Reader {
  return ({ row }) => (row.issueId ? schedule.figuresOf(row.issueId)?.totalFloat : undefined);
}

/** Working days from the baseline's end to the issue's. More than 0 is late. */
function varianceIn({ schedule, plan }: Scheduled, bars: HeldBaseline['bars']): Reader {
  const finishOf = (bar: Bar): number => plan.calendar.stretchOf(bar).finish;
  return ({ row: { issueId = '' } }) => {
    const [was, now] = [bars?.get(issueId), schedule.figuresOf(issueId)?.dates];
    return was && now && finishOf(now) - finishOf(was);
  };
}

/** Total float and variance for each row, from the lens's one schedule. Import it on demand. */
export class PlanFigures {
  private readonly shared: SharedSchedule;
  private stops?: (() => void)[];

  constructor(
    host: ScheduleHost,
    private readonly onChange: () => void,
  ) {
    this.shared = sharedSchedule(host);
  }

  async want(ids: readonly string[], config: ViewConfig): Promise<void> {
    const { schedule, hold } = this.shared;
    if (ids.length === 0) return this.release();
    if (!this.stops) {
      this.stops = [schedule.subscribeToPlan(this.onChange), hold()];
      this.onChange();
    }
    await schedule.stored.settled;
    const { plan } = schedule.stored.state.get();
    const baselineIds = ids.flatMap(
      (id) => (plan && baselineOf(id, plan, config.timeline?.baselineId)) ?? [],
    );
    await Promise.all(baselineIds.map((id) => schedule.baselines.load(id)));
  }

  release(): void {
    const { stops = [] } = this;
    this.stops = undefined;
    for (const stop of stops) stop();
  }

  at(loaded: LoadedLens, ids: readonly string[], config: ViewConfig): Figures {
    const { schedule } = this.shared;
    const { plan, failure } = this.stops ? schedule.stored.state.get() : {};
    const [scheduled, held] = [plan && schedule.at(loaded), schedule.baselines.held.get()];
    const shownId = config.timeline?.baselineId;
    const holdOf = (id: string): Hold | undefined => {
      if (failure) return { error: `The plan could not be read. ${errorMessage(failure.error)}` };
      if (!scheduled) return 'loading';
      const baselineId = baselineOf(id, scheduled.stored, shownId);
      if (!baselineId) return baselineIdIn(id) === undefined ? undefined : BASELINE_GONE;
      const { bars, failure: unread } = held.get(baselineId) ?? {};
      if (unread) return { error: `The baseline could not be read. ${errorMessage(unread.error)}` };
      return bars ? undefined : 'loading';
    };
    // A person without Jira Software is not shown the Sprint field, and has a schedule all the same.
    const isNeeded = (id: string): boolean =>
      id !== plan?.fields.sprint || !loaded.unknownFields.includes(id);
    return {
      fields: plan ? fieldsOfSchedule(plan.fields).filter(isNeeded) : [],
      holds: new Map(ids.map((id) => [id, holdOf(id)])),
      readers: this.readers(scheduled, ids, held, shownId),
    };
  }

  private readonly readers = remembered(
    (
      scheduled: Scheduled | undefined,
      ids: readonly string[],
      held: ReadonlyMap<string, HeldBaseline>,
      shownId: string | undefined,
    ): Figures['readers'] => {
      if (!scheduled) return new Map();
      const barsOf = (id: string): HeldBaseline['bars'] =>
        held.get(baselineOf(id, scheduled.stored, shownId) ?? '')?.bars;
      return new Map(
        ids.map((id) => [id, id === TOTAL_FLOAT ? floatIn(scheduled) : varianceIn(scheduled, barsOf(id))]),
      );
    },
  );
}
