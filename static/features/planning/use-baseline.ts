import { useEffect } from 'react';
import type { Bar } from '../../../src/core/schedule/days';
import { useStore } from '../../forge/use-store';
import type { LensPage } from '../../page/feature';
import { showError } from '../../ui/flags';
import { useSchedule } from './use-schedule';

/** A baseline's dates by issue id. Absent while they load, and if the lens has no such baseline. */
export function useBaseline(
  { client }: Pick<LensPage, 'client'>,
  baselineId: string | undefined,
): ReadonlyMap<string, Bar> | undefined {
  const [, { stored, baselines }] = useSchedule(client);
  const reading = useStore(stored.state);
  const id = reading.plan?.baselines.find((one) => one.id === baselineId && one.isWhole)?.id;
  const { bars, failure } = useStore(baselines.held).get(id ?? '') ?? {};
  useEffect(() => {
    if (id) void baselines.load(id);
  }, [baselines, id, reading]);
  useEffect(() => {
    if (failure) showError(failure.error, 'Could not load the baseline');
  }, [failure]);
  return bars;
}
