import { useEffect, useState } from 'react';
import type { Bar } from '../../../src/core/schedule/days';
import type { LensPage } from '../../page/feature';
import { showError } from '../../ui/flags';
import { useSchedule } from './use-schedule';

/** A baseline's dates by issue id. Absent while they load, and if the lens has no such baseline. */
export function useBaseline(
  { client }: Pick<LensPage, 'client'>,
  baselineId: string | undefined,
): ReadonlyMap<string, Bar> | undefined {
  const [{ scheduled }, schedule] = useSchedule(client);
  const id = scheduled?.stored.baselines.find((one) => one.id === baselineId && one.isWhole)?.id;
  const [read, setRead] = useState<{ id: string; bars: Map<string, Bar> }>();
  useEffect(() => {
    if (id)
      schedule.readBaseline(id).then(
        (bars) => setRead({ id, bars }),
        (error: unknown) => showError(error, 'Could not load the baseline'),
      );
  }, [schedule, id]);
  return read?.id === id ? read?.bars : undefined;
}
