import type { DependencyKind, DependencyType } from '../../../src/contract/plan-terms';
import { type Bar, type Day, toDate } from '../../../src/core/schedule/days';
import { counted } from '../../ui/counted';
import { formatDate } from '../../ui/dates';

export const VIEW_ONLY = 'You can view this lens, but not change it.';

export const TYPE_NAMES: Record<DependencyType, string> = {
  FS: 'Finish to start',
  SS: 'Start to start',
  FF: 'Finish to finish',
  SF: 'Start to finish',
};

export const workingDays = (count: number): string => counted(Math.abs(count), 'working day');

export const dayInWords = (day: Day): string => formatDate(toDate(day), 'date');

export const barInWords = ({ start, end }: Bar): string =>
  start === end ? dayInWords(start) : `${dayInWords(start)} to ${dayInWords(end)}`;

export const kindInWords = ({ type, lag }: DependencyKind): string =>
  TYPE_NAMES[type] + (lag === 0 ? '' : `, ${lag > 0 ? 'lag' : 'lead'} of ${workingDays(lag)}`);

/** “APP-2 starts no sooner than 2 working days after APP-1 finishes.” */
export function ruleInWords(from: string, to: string, { type, lag }: DependencyKind): string {
  const [first, second] = [...type].map((end) => (end === 'S' ? 'starts' : 'finishes'));
  const gap = lag === 0 ? '' : `${workingDays(lag)} ${lag > 0 ? 'after' : 'before'} `;
  return `${to} ${second} no sooner than ${gap}${from} ${first}.`;
}
