import { useEffect, useMemo, useState } from 'react';
import type { Bar } from '../../../src/core/schedule/days';
import { type Proposal, pushAfter } from '../../../src/core/schedule/schedule';
import type { Scheduled } from '../../client/lens-schedule';

export interface Preview {
  /** A new one starts the panel afresh. */
  id: number;
  /** The issues whose followers are to be pushed. Without it, the whole plan is rescheduled. */
  movedIds?: readonly string[];
  stage: 'proposed' | 'running' | 'ended';
}

export interface PreviewActions {
  offerPush: (movedIds: readonly string[]) => void;
  /** For issues that did not move after all. */
  withdraw: (issueIds: readonly string[]) => void;
  offerAll: () => void;
  setStage: (stage: Preview['stage']) => void;
  close: () => void;
}

function proposalFor({ plan, schedule }: Scheduled, movedIds: Preview['movedIds']): Proposal {
  if (!movedIds) return schedule.reschedule();
  const bars = movedIds.flatMap((id): [string, Bar][] => {
    const dates = schedule.figuresOf(id)?.dates;
    return dates ? [[id, dates]] : [];
  });
  return pushAfter(plan, new Map(bars));
}

let lastId = 0;

/** The proposal follows the plan, so what is confirmed is never older than what is on screen. */
export function usePreview(
  scheduled: Scheduled | undefined,
): [Preview | undefined, Proposal | undefined, PreviewActions] {
  const [preview, setPreview] = useState<Preview>();
  const actions = useMemo((): PreviewActions => {
    const propose = (movedIn: (open: Preview | undefined) => Preview['movedIds']): void => {
      const id = ++lastId;
      setPreview((now) => {
        if (now?.stage === 'running') return now;
        const open = now?.stage === 'proposed' ? now : undefined;
        const movedIds = movedIn(open);
        return { id: open && movedIds ? open.id : id, movedIds, stage: 'proposed' };
      });
    };
    return {
      offerPush: (ids) => propose((open) => (open ? open.movedIds && [...open.movedIds, ...ids] : ids)),
      withdraw: (ids) => {
        const gone = new Set(ids);
        setPreview((now) => now && { ...now, movedIds: now.movedIds?.filter((id) => !gone.has(id)) });
      },
      offerAll: () => propose(() => undefined),
      setStage: (stage) => setPreview((now) => now && { ...now, stage }),
      close: () => setPreview(undefined),
    };
  }, []);
  const proposal = useMemo(
    () => (scheduled && preview?.stage === 'proposed' ? proposalFor(scheduled, preview.movedIds) : undefined),
    [scheduled, preview],
  );
  const isNeedless = preview?.movedIds !== undefined && proposal?.moves.length === 0;
  useEffect(() => {
    if (isNeedless) actions.close();
  }, [isNeedless, actions]);
  return isNeedless ? [undefined, undefined, actions] : [preview, proposal, actions];
}
