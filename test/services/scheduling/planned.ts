import { openSchedule } from '../../../sandbox/rows/schedule';
import { issue, smallSite, startLens } from '../../support/small-site';

/** An issue dated in January 2027, whose 4th is a Monday. */
export const dated = (key, start, due, more = {}) =>
  issue(key, { start: january(start), due: january(due), ...more });
export const january = (day) => `2027-01-${String(day).padStart(2, '0')}`;
export const blocks = (from, to) => ({ type: 'Blocks', from, to });

/** A lens of `ann`'s with these issues, which `bob` may edit. */
export async function startPlan(issues, links = [], more = {}) {
  const lens = await startLens(issues.map(({ key }) => key).join(), {
    site: smallSite({ issues, links, ...more }),
  });
  await lens.call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  const schedule = (options = {}) =>
    openSchedule(lens.site.host, { as: 'ann', lensId: lens.lensId, ...options });
  /** Each task's earliest days of the month. */
  const earliest = async (options?) =>
    (await schedule(options)).tasks.map(
      (task) => `${+task.earliestStart.slice(8)}-${+task.earliestEnd.slice(8)}`,
    );
  return { ...lens, schedule, earliest };
}
