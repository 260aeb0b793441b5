import type { Payload } from '../contract/calls';
import type { schedulingCalls } from '../contract/scheduling';
import { arriveToPlan } from '../services/opening/arrive';
import { deleteBaseline, getBaseline, saveBaseline } from '../services/scheduling/baselines';
import { exportPlan, importPlan } from '../services/scheduling/carry-plan';
import { removeDependency, setDependency } from '../services/scheduling/dependencies';
import {
  removeMilestone,
  setCalendar,
  setMilestone,
  setPlanSettings,
} from '../services/scheduling/plan-settings';
import { getPlan } from '../services/scheduling/read-plan';
import { forLens, forViewer, type Resolvers } from './declare';

export const schedulingResolvers: Resolvers<typeof schedulingCalls> = {
  getPlan: forViewer(arriveToPlan, ({ access }) => getPlan(access)),
  setPlanSettings: forLens('edit', setPlanSettings),
  setCalendar: forLens('edit', setCalendar),
  setDependency: forLens('edit', setDependency),
  removeDependency: forLens('edit', removeDependency),
  setMilestone: forLens('edit', setMilestone),
  removeMilestone: forLens('edit', removeMilestone),
  saveBaseline: forLens('edit', saveBaseline),
  getBaseline: forViewer(arriveToPlan, ({ access }, payload: Payload<'getBaseline'>) =>
    getBaseline(access, payload),
  ),
  deleteBaseline: forLens('edit', deleteBaseline),
  exportPlan: forLens('view', exportPlan),
  importPlan: forLens('edit', importPlan),
};
