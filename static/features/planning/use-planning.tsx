import { lazy, type ReactNode, useMemo, useState } from 'react';
import { LensError } from '../../../src/contract/errors';
import type { Dependency, Ends } from '../../../src/contract/plan-terms';
import { type Move, type Proposal, pushAfter } from '../../../src/core/schedule/schedule';
import type { ScheduleState } from '../../client/lens-schedule';
import { useStore } from '../../forge/use-store';
import { returnToGrid } from '../../grid/return-to-grid';
import type { LensPage } from '../../page/feature';
import { showError } from '../../ui/flags';
import { Lazy } from '../../ui/lazy';
import { useLatest } from '../../ui/use-latest';
import { changeDependency, kindOf } from './change-dependency';
import { lackOfDateFields } from './date-refusals';
import { writeMoves } from './move-bars';
import { VIEW_ONLY } from './plan-words';
import { usePreview } from './use-preview';
import { useSchedule } from './use-schedule';

export type { Ends };

const PreviewPanel = lazy(() => import('./preview-panel'));
const DependencyDialog = lazy(() => import('./dependency-dialog'));
const DIALOGS = {
  settings: lazy(() => import('./settings-dialog')),
  milestones: lazy(() => import('./milestones-dialog')),
  baselines: lazy(() => import('./baselines-dialog')),
};

type Opened = keyof typeof DIALOGS | { ends: Ends } | { issueId: string };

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

function attempt(failure: string, act: () => void): void {
  try {
    act();
  } catch (error) {
    showError(error, failure);
  }
}

export function usePlanning(page: LensPage): Planning {
  const [state, schedule] = useSchedule(page.client);
  const { scheduled } = state;
  const { plan } = useStore(schedule.stored.state);
  const [opened, open] = useState<Opened>();
  const [preview, proposal, previewing] = usePreview(scheduled);
  const whyNoMoves = page.canEdit ? plan && lackOfDateFields(plan, page.loaded.unknownFields) : VIEW_ONLY;
  const latest = useLatest({ page, whyNoMoves });

  const actions = useMemo((): PlanningActions => {
    const openWhenRead = (what: Opened): void => {
      const { plan: read, failure } = schedule.stored.state.get();
      if (read || !failure) open(what);
      else showError(failure.error, 'Could not read the plan');
    };
    return {
      moveBars: (moves) =>
        attempt('Could not change the dates', () => {
          if (latest.current.whyNoMoves) throw new LensError('INVALID', latest.current.whyNoMoves);
          void writeMoves(latest.current.page, schedule.current(), moves).then(previewing.withdraw);
          const bars = new Map(moves.map(({ id, to }) => [id, to]));
          if (pushAfter(schedule.current().plan, bars).moves.length > 0)
            previewing.offerPush([...bars.keys()]);
        }),
      addDependency: ({ type, ...ends }) =>
        attempt('Could not add the dependency', () => {
          if (!latest.current.page.canEdit) throw new LensError('FORBIDDEN', VIEW_ONLY);
          const lag = kindOf(schedule.current(), ends)?.lag ?? 0;
          changeDependency(latest.current.page, schedule, ends, { type, lag });
        }),
      editDependency: (ends) => openWhenRead({ ends }),
      editDependenciesOf: (issueId) => openWhenRead({ issueId }),
      reschedule: () =>
        attempt('Could not reschedule', () => {
          schedule.current();
          previewing.offerAll();
        }),
      openSettings: () => openWhenRead('settings'),
      openMilestones: () => openWhenRead('milestones'),
      openBaselines: () => openWhenRead('baselines'),
      reload: () => void schedule.reload(),
    };
  }, [schedule, previewing, latest]);

  const onClose = (): void => {
    open(undefined);
    if (typeof opened === 'object') returnToGrid(page.view);
  };
  const shared = { page, schedule, onClose };
  const Dialog = typeof opened === 'string' && DIALOGS[opened];
  const layer = (
    <>
      {preview && scheduled && (
        <Lazy key={preview.id} isPassive onFail={previewing.close}>
          <PreviewPanel {...{ page, scheduled, preview, proposal, whyNoMoves }} actions={previewing} />
        </Lazy>
      )}
      {opened && (
        <Lazy onFail={onClose}>
          {Dialog && plan && <Dialog {...shared} plan={plan} />}
          {typeof opened === 'object' && scheduled && (
            <DependencyDialog {...shared} {...opened} scheduled={scheduled} />
          )}
        </Lazy>
      )}
    </>
  );
  return { ...actions, state, proposal, whyNoMoves, layer };
}
