import { useEffect, useSyncExternalStore } from 'react';
import type { LensClient } from '../../client/lens-client';
import type { LensSchedule, ScheduleState } from '../../client/lens-schedule';
import { sharedSchedule } from '../../client/shared-schedule';

export function useSchedule(client: LensClient): [ScheduleState, LensSchedule] {
  const { schedule, hold } = sharedSchedule(client);
  useEffect(hold, [hold]);
  return [useSyncExternalStore(schedule.subscribe, schedule.getState), schedule];
}
