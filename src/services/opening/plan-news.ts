import type { PlanNews } from '../../contract/outline';
import { fieldsOfSchedule } from '../../contract/plan-terms';
import type { ViewConfig } from '../../contract/views';
import { digest } from '../../storage/digest';
import { readCommonPlan } from '../../storage/plans';
import { dateFieldsOf, STANDARD_SETTINGS } from '../caching/date-fields';
import { optional } from '../platform/error-reports';
import type { Visit } from './answers';

/** Tells of a kind or a lag that has changed between two of the issues shown, and of no other. */
export function planNews({ head }: Visit, shownAmong: (ids: Set<string>) => string[]): PlanNews {
  const ends = new Set(head.dependencyChanges.flatMap(({ from, to }) => [from, to]));
  const shown = new Set(ends.size > 0 ? shownAmong(ends) : []);
  return {
    version: digest(head.marks.plan),
    changed: head.dependencyChanges.filter(({ from, to }) => shown.has(from) && shown.has(to)),
  };
}

/** A timeline's fields come with the view's, or the page would have to load every issue twice. */
export async function timelineFields({ access, head }: Visit, { timeline }: ViewConfig): Promise<string[]> {
  if (!timeline?.shown) return [];
  const { settings = STANDARD_SETTINGS } =
    head.marks.plan === null ? {} : await readCommonPlan(access.lens.id);
  const fields = await optional('date-fields', dateFieldsOf(access.accountId, settings));
  return fields ? fieldsOfSchedule(fields) : [];
}
