/* Apart from the schemas, so that the browser can import these without zod. */

/** The first letter is the predecessor's end, start or finish, and the second the successor's. */
export const DEPENDENCY_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;
export type DependencyType = (typeof DEPENDENCY_TYPES)[number];

/** Between two issue ids. `lag` is in working days, and a negative one is a lead. */
export interface Dependency {
  from: string;
  to: string;
  type: DependencyType;
  lag: number;
}

export type Ends = Pick<Dependency, 'from' | 'to'>;
export type DependencyKind = Pick<Dependency, 'type' | 'lag'>;

export const isSameKind = (a: DependencyKind | null, b: DependencyKind | null): boolean =>
  a?.type === b?.type && a?.lag === b?.lag;

/** Jira's field ids. A site may lack a start field. */
export interface DateFields {
  start?: string;
  end: string;
  sprint?: string;
}

export const MAX_LAG = 3_650;
export const MAX_HOLIDAYS = 2_000;
export const MAX_LINK_TYPES = 20;
export const MAX_MILESTONES = 100;
export const MAX_BASELINES = 11;
/** Dependencies of one lens that have had a kind or a lag. They must fit one answer. */
export const MAX_STORED_DEPENDENCIES = 50_000;
/** Their keys must fit the bridge's 500 KB, and Jira must resolve them within a resolver's time. */
export const MAX_DEPENDENCIES_PER_IMPORT = 1_000;

/** The Jira fields that a schedule is worked out from. */
export const fieldsOfSchedule = ({ start, end, sprint }: DateFields): string[] =>
  [start, end, sprint, 'parent', 'issuelinks'].filter((id) => id !== undefined);
