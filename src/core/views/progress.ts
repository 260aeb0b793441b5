import { STORY_POINTS } from '../../contract/base-fields';
import type { Issue } from '../../contract/issues';
import type { OutlineNode } from '../outline/nodes';
import { issueOf } from '../outline/titles';
import { add, type Amount, amountIn, type Measure, tidy, totalAt, type Totalled } from './column-totals';
import { isDone } from './conditions';

const points = (issue: Issue): number | undefined => amountIn(issue, STORY_POINTS);
const spent = (issue: Issue): number => amountIn(issue, 'timespent') ?? 0;

const MEASURES: Record<Measure, { done: Amount; all: Amount }> = {
  count: { done: (issue) => Number(isDone(issue)), all: () => 1 },
  points: { done: (issue) => (isDone(issue) ? points(issue) : 0), all: points },
  time: { done: spent, all: (issue) => spent(issue) + (amountIn(issue, 'timeestimate') ?? 0) },
};

const sum = (source: Totalled, at: number, by: Measure, part: 'done' | 'all'): number | undefined =>
  totalAt(source, at, `${part} ${by}`, MEASURES[by][part], add);

const issueAt = (node: OutlineNode | undefined, { issues }: Totalled): Issue | undefined =>
  node && issueOf(node.row, issues);

/** The share that is done, from 0 to 1; nothing where there is nothing to measure. */
export function progress(source: Totalled, at: number, by: Measure): number | undefined {
  const own = issueAt(source.outline.nodes[at], source);
  if (own && isDone(own)) return 1;
  const beneath = (sum(source, at, 'count', 'all') ?? 0) - Number(own !== undefined);
  const doneBeneath = sum(source, at, 'count', 'done') ?? 0;
  if (by === 'count') return beneath > 0 ? tidy(doneBeneath / beneath) : own && 0;
  const all = sum(source, at, by, 'all') ?? 0;
  if (all > 0) return tidy(Math.min(1, Math.max(0, (sum(source, at, by, 'done') ?? 0) / all)));
  return beneath > 0 && doneBeneath === beneath ? 1 : undefined;
}

const isSubtask = ({ fields: { issuetype } }: Issue): boolean =>
  typeof issuetype === 'object' && !Array.isArray(issuetype) && issuetype.subtask === true;

/** How many issues progress by points leaves out. Points are not expected of a sub-task, nor of an epic with its stories. */
export function unestimated(source: Totalled, at: number): number {
  const estimable: Amount = (issue) => Number(!isSubtask(issue));
  const lacks: Amount = (issue, place) =>
    Number(
      !isSubtask(issue) &&
        sum(source, place, 'points', 'all') === undefined &&
        totalAt(source, place, 'estimable', estimable, add) === 1,
    );
  return totalAt(source, at, 'unestimated', lacks, add) ?? 0;
}
