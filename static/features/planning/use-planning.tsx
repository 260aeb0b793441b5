import { type ReactNode, useMemo, useState } from 'react';
import type { Dependency } from '../../../src/contract/plan-terms';
import type { Move, Proposal } from '../../../src/core/schedule/schedule';
import type { ScheduleState } from '../../client/lens-schedule';
import type { LensPage } from '../../page/feature';
import { showError } from '../../ui/flags';
import { useSchedule } from './use-schedule';

export type Ends = Pick<Dependency, 'from' | 'to'>;

/** All ids are issue ids. Each stays the same function for as long as the lens is open, and reports its own failures. */
export interface PlanningActions {
  /** Writes the dates, and offers to push what follows if that breaks dependencies. */
  moveBars: (moves: readonly Pick<Move, 'id' | 'to'>[]) => void;
  addDependency: (dependency: Ends & Pick<Dependency, 'type'>) => void;
  editDependency: (ends: Ends) => void;
  editDependenciesOf: (issueId: string) => void;
  reschedule: () => void;
  openSettings: () => void;
  openMilestones: () => void;
  openBaselines: () => void;
  /** Reads the plan again, after `state.failure`. */
  reload: () => void;
}

export interface Planning extends PlanningActions {
  state: ScheduleState;
  /** The moves that are being previewed. */
  proposal?: Proposal;
  /** Why this person cannot change dates here, if they cannot. */
  whyNoMoves?: string;
  layer: ReactNode;
}

export function usePlanning({ client, canEdit }: LensPage): Planning {
  const [state, schedule] = useSchedule(client);
  const [, setOpen] = useState<unknown>();
  const actions = useMemo(
    (): PlanningActions => ({
      moveBars: (moves) => void schedule.move(moves, { name: 'move', what: 'the move' }),
      addDependency: (dependency) => void schedule.setDependency({ ...dependency, lag: 0 }).catch(showError),
      editDependency: (ends) => setOpen(ends),
      editDependenciesOf: (issueId) => setOpen(issueId),
      reschedule: () => setOpen('reschedule'),
      openSettings: () => setOpen('settings'),
      openMilestones: () => setOpen('milestones'),
      openBaselines: () => setOpen('baselines'),
      reload: () => void schedule.reload(),
    }),
    [schedule],
  );
  return { ...actions, state, whyNoMoves: canEdit ? undefined : 'You can only view this lens.', layer: null };
}
