import type { Dependency, DependencyType } from '../../../../src/contract/plan-terms';
import type { OutlineNode } from '../../../../src/core/outline/nodes';
import { type Bar, type Day, toDate } from '../../../../src/core/schedule/days';
import { progress } from '../../../../src/core/views/progress';
import { counted } from '../../../ui/counted';
import { formatDate } from '../../../ui/dates';
import { barAt, type Indexed, isMarkedCritical, type Scene, taskAt } from './scene';

export const KIND_NAMES: Record<DependencyType, string> = {
  FS: 'finish to start',
  SS: 'start to start',
  FF: 'finish to finish',
  SF: 'start to finish',
};

const TROUBLE_NAMES = { conflict: 'in conflict', cycle: 'in a cycle' };
const MOST_NAMED = 5;

export const dateText = (day: Day): string => formatDate(toDate(day), 'date');

export const datesText = ({ start, end }: Bar): string =>
  start === end ? dateText(start) : `${dateText(start)} to ${dateText(end)}`;

const keyOf = ({ issues }: Indexed, id: string): string => issues.get(id)?.key ?? id;

function termsOf({ troubles }: Indexed, dependency: Dependency): string {
  const { type, lag } = dependency;
  const trouble = troubles.get(dependency);
  const terms = [
    KIND_NAMES[type],
    lag !== 0 && `${lag > 0 ? 'lag' : 'lead'} of ${counted(Math.abs(lag), 'day')}`,
    trouble && TROUBLE_NAMES[trouble],
  ];
  return `(${terms.filter(Boolean).join(', ')})`;
}

export const dependencyText = (planned: Indexed, dependency: Dependency): string =>
  `${keyOf(planned, dependency.from)} comes before ${keyOf(planned, dependency.to)} ${termsOf(planned, dependency)}`;

function neighbours(planned: Indexed, id: string, other: 'from' | 'to'): string | undefined {
  const all = planned.dependenciesOf.get(id)?.filter((dependency) => dependency[other] !== id) ?? [];
  if (all.length === 0) return undefined;
  const named = all
    .slice(0, MOST_NAMED)
    .map((one) => `${keyOf(planned, one[other])} ${termsOf(planned, one)}`);
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '';
  return `${other === 'from' ? 'After' : 'Before'} ${named.join(', ')}${more}`;
}

/** The share of a row's work that is done, if there is work beneath it or time to measure it by. */
export const progressAt = ({ cells, progressBy }: Scene, node: OutlineNode): number | undefined =>
  node.children.length > 0 || progressBy === 'time' ? progress(cells, node.at, progressBy) : undefined;

/** All that a row's part of the timeline shows, for a screen reader and a tooltip. */
export function laneText(scene: Scene, node: OutlineNode): string {
  const { planned } = scene;
  if (!planned) return 'No dates yet';
  const [bar, task, done] = [barAt(scene, node), taskAt(scene, node), progressAt(scene, node)];
  const id = task?.id ?? '';
  const [baseline, ghost] = [scene.baseline?.get(id), scene.ghosts?.get(id)];
  const source = bar?.isSpan ? ', from the work beneath' : task?.dates?.sprintId ? ', from its sprint' : '';
  const sentences = [
    bar ? datesText(bar) + source : 'No dates',
    bar && done !== undefined && `${Math.round(100 * done)}% done`,
    bar?.overrun && `The work beneath runs from ${datesText(bar.overrun)}`,
    isMarkedCritical(scene, id) && 'On the critical path',
    neighbours(planned, id, 'from'),
    neighbours(planned, id, 'to'),
    baseline && `Baseline ${datesText(baseline)}`,
    ghost && `Would move to ${datesText(ghost)}`,
  ];
  return sentences.filter(Boolean).join('. ');
}
