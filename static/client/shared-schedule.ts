import { LensSchedule } from './lens-schedule';
import type { ScheduleHost } from './schedule-host';

export interface SharedSchedule {
  schedule: LensSchedule;
  /** Keeps the schedule current, and its fields loaded, until the function that it gives is called. */
  hold: () => () => void;
}

const shared = new WeakMap<ScheduleHost, SharedSchedule>();

function share(schedule: LensSchedule): SharedSchedule {
  let holders = 0;
  const hold = (): (() => void) => {
    if (holders++ === 0) void schedule.open();
    return () => {
      if (--holders === 0) schedule.close();
    };
  };
  return { schedule, hold };
}

/** The one schedule of an open lens, which its timeline, columns and formulas all read. */
export function sharedSchedule(client: ScheduleHost): SharedSchedule {
  const one = shared.get(client) ?? share(new LensSchedule(client));
  shared.set(client, one);
  return one;
}
