import type { IssueLink } from '../../contract/dropping';
import type { FieldValue, Issue } from '../../contract/issues';
import type { Move } from '../../contract/rows';
import type { ViewConfig } from '../../contract/views';
import type { Outline, OutlineNode } from '../outline/nodes';
import type { Target } from '../outline/targets';
import type { Issues } from '../outline/titles';
import type { FieldLookup } from '../views/view-fields';
import type { Relation } from './landing';
import type { Shift, Spot } from './shifts';

/** The lens as the person sees it. */
export interface Scene {
  outline: Outline;
  issues: Issues;
  fieldById: FieldLookup;
  view: Pick<ViewConfig, 'sorts' | 'groups'>;
}

export interface Drop {
  /** In outline order. */
  nodes: readonly OutlineNode[];
  target: Target;
  /** The rows also stay where they are. */
  copy?: boolean;
  /** The person's answer to `choices`. */
  relation?: Relation;
}

export interface FieldSet {
  field: string;
  value: FieldValue | null;
  expected?: FieldValue | null;
}

/** All that a drop does to one issue, but for its Rank. */
export interface IssueDrop {
  issue: Issue;
  sets: FieldSet[];
  link?: { add?: IssueLink; remove?: IssueLink };
  shift?: Shift;
  /** One phrase for each change, Rank too, such as "Set parent to WEB-1". */
  words: string[];
}

export interface JiraPlan {
  kind: 'jira';
  drops: IssueDrop[];
  rank?: Spot & { descending: boolean };
  /** Where the rows stand now, for an undo to show. */
  spotsBefore: Spot[];
  /** Present if the person must say which relation is meant. Until then the plan is for the first. */
  choices?: Relation[];
}

export type Plan =
  | JiraPlan
  /** Hand-placed rows move in the lens, and Jira stays as it is. */
  | { kind: 'rows'; move: Move }
  /** They are there already. */
  | { kind: 'nothing' }
  | { kind: 'refused'; reason: string };

export const refused = (reason: string): Extract<Plan, { kind: 'refused' }> => ({ kind: 'refused', reason });

const MOST_PHRASES = 3;

/** What a plan does, in a line. */
export function planInWords({ drops, choices }: JiraPlan): string {
  if (choices) return 'Drop to choose how they are related';
  const phrases = [...new Set(drops.flatMap(({ words }) => words))];
  const more = phrases.length > MOST_PHRASES ? ['And more'] : [];
  return [...phrases.slice(0, MOST_PHRASES), ...more].join('. ');
}
