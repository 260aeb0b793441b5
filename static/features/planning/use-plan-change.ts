import { useState } from 'react';
import { errorMessage } from '../../client/error-message';
import type { LensSchedule } from '../../client/lens-schedule';
import { showError } from '../../ui/flags';
import { useIsMounted } from '../../ui/use-is-mounted';

interface PlanChange {
  /** Names the change that is on its way. */
  busy: string | undefined;
  failure: string | undefined;
  /** Makes a change and reads the plan again. Gives whether it was made. */
  change: (name: string, act: () => Promise<unknown>) => Promise<boolean>;
}

/** For a dialog that stays open while it saves each change. */
export function usePlanChange(schedule: LensSchedule): PlanChange {
  const [busy, setBusy] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const isMounted = useIsMounted();
  const change: PlanChange['change'] = async (name, act) => {
    if (busy) return false;
    setBusy(name);
    setFailure(undefined);
    try {
      await act();
      return true;
    } catch (error) {
      if (isMounted.current) setFailure(errorMessage(error));
      else showError(error);
      return false;
    } finally {
      await schedule.reload();
      setBusy(undefined);
    }
  };
  return { busy, failure, change };
}
