import { z } from 'zod';
import { answers, type Done, id, inLens, issueId, madeId, name, queueing, text } from './call';
import { fieldId } from './fields';
import {
  type DateFields,
  type Dependency,
  DEPENDENCY_TYPES,
  MAX_DEPENDENCIES_PER_IMPORT,
  MAX_HOLIDAYS,
  MAX_LAG,
  MAX_LINK_TYPES,
  MAX_MILESTONES,
} from './plan-terms';

const date = z.iso.date('must be a date, as YYYY-MM-DD');
const NO_WEEKDAY = 'must be from 1 (Monday) to 7 (Sunday)';
const weekday = z.number().int().min(1, NO_WEEKDAY).max(7, NO_WEEKDAY);

const calendar = z.object({
  weekdays: z.array(weekday).min(1, 'must name at least one working day').max(100),
  holidays: z.array(date).max(MAX_HOLIDAYS),
});

/** Without `startField` it is the site's Start date. Link types go by name. */
const settings = z.object({
  startField: fieldId.optional(),
  endField: fieldId,
  linkTypes: z.array(name).min(1, 'must name at least one link type').max(MAX_LINK_TYPES),
});

const milestone = z.object({ name, date });
const keys = { from: text(255).min(1), to: text(255).min(1) };
const lag = z.number().int().min(-MAX_LAG).max(MAX_LAG);
const dependency = z.object({ ...keys, type: z.enum(DEPENDENCY_TYPES), lag });

const kind = dependency.pick({ type: true, lag: true });

/** What an undo adds to a change. */
const undoing = {
  /** The change is refused unless the dependency still has this kind and lag, or with `null` is still absent. */
  expected: kind.nullable().optional(),
  /** The links to make or delete, of the lens's types, if not the usual ones. */
  linkTypeIds: z.array(issueId).min(1).max(MAX_LINK_TYPES).optional(),
};

const portablePlan = z.object({
  settings: settings.optional(),
  calendar: calendar.optional(),
  milestones: z.array(milestone).max(MAX_MILESTONES).optional(),
  dependencies: z.array(dependency).max(MAX_DEPENDENCIES_PER_IMPORT).optional(),
});

export type PlanCalendar = z.infer<typeof calendar>;
export type PlanSettings = z.infer<typeof settings>;
export type Milestone = z.infer<typeof milestone> & { id: string };
/** A plan in a lens file. Its dependencies name issues by key. */
export type PortablePlan = z.infer<typeof portablePlan>;

/** What a change to a dependency found and did, which is what its undo needs. */
export interface DependencyChanged {
  /** `null` if there was none. */
  before: z.infer<typeof kind> | null;
  /** The types of the Jira links that it made or deleted. */
  linkTypeIds: string[];
}

/** What an import could not use. */
export interface PlanLosses {
  /** Why the settings gave way to the defaults. */
  settingsFault?: string;
  lostDependencies?: number;
}

export interface Baseline {
  id: string;
  name: string;
  savedAt: number;
  /** False while it is being saved, and if that was cut off. */
  isWhole: boolean;
}

export interface LensPlan {
  settings: PlanSettings;
  /** What the settings mean on this site. A link type that Jira no longer has is left out. */
  fields: DateFields;
  linkTypeIds: string[];
  calendar: PlanCalendar;
  milestones: Milestone[];
  baselines: Baseline[];
  /** The kinds and lags, other than FS with none, between issues that the caller sees in the lens. */
  dependencies: Dependency[];
}

export interface BaselineDates {
  issueId: string;
  start: string;
  end: string;
}

/** While `next` is not `null`, call again with it as `after`. */
interface Paged {
  next: string | null;
}

const after = issueId.optional();

export const schedulingCalls = {
  getPlan: answers<LensPlan>().to({ ...inLens, ...queueing }),
  setPlanSettings: answers<Done>().to({ ...inLens, ...settings.shape }),
  setCalendar: answers<Done>().to({ ...inLens, ...calendar.shape }),
  /** By issue keys. It makes the Jira link, of the lens's first link type, if there is none. */
  setDependency: answers<DependencyChanged>().to({
    ...inLens,
    ...dependency.shape,
    lag: lag.optional(),
    ...undoing,
  }),
  /** Deletes the Jira links of the lens's link types from the one issue to the other. */
  removeDependency: answers<DependencyChanged>().to({ ...inLens, ...keys, ...undoing }),
  /** Adds or changes one. The caller makes up a new one's id. */
  setMilestone: answers<Done>().to({ ...inLens, milestoneId: madeId, ...milestone.shape }),
  removeMilestone: answers<Done>().to({ ...inLens, milestoneId: id }),
  /** Keeps the dates of the issues that the caller sees. The caller makes up the id. */
  saveBaseline: answers<Paged>().to({ ...inLens, baselineId: madeId, name, after }),
  /** The dates of the issues that the caller sees in the lens now. */
  getBaseline: answers<Paged & { dates: BaselineDates[] }>().to({
    ...inLens,
    ...queueing,
    baselineId: id,
    after,
  }),
  deleteBaseline: answers<Done>().to({ ...inLens, baselineId: id }),
  /** `plan` is absent if the lens has nothing but the defaults. */
  exportPlan: answers<{ plan?: PortablePlan }>().to(inLens),
  /** Sets what it is given, and makes no Jira link. A dependency of an issue that the caller cannot find is left out. */
  importPlan: answers<PlanLosses>().to({ ...inLens, ...portablePlan.shape }),
};
