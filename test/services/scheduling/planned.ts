import { connect } from '../../../sandbox/rows/connect';
import { openSchedule } from '../../../sandbox/rows/schedule';
import { TOTAL_FLOAT, VARIANCE as VARIANCE_ID } from '../../../src/core/schedule/figure-names';
import { LensClient } from '../../../static/client/lens-client';
import { sharedSchedule } from '../../../static/client/shared-schedule';
import { figureColumn } from '../../../static/features/formulas/figure-columns';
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

export const FLOAT = { ...figureColumn(TOTAL_FLOAT, 'Total float'), id: 'float' };
export const VARIANCE = { ...figureColumn(VARIANCE_ID, 'Variance'), id: 'variance' };

/** An open page with its schedule. `around` stands between the page and each resolver. */
export async function openTimeline(site, as, lensId, around = (_name, send) => send()) {
  const { client: plain, errors } = connect(site.host, as, lensId, { stays: true });
  const invoke = (name, payload) => around(name, () => plain.connection.invoke(name, payload));
  const client = new LensClient({ ...plain.connection, invoke }, lensId);
  await client.open();
  const { schedule, hold } = sharedSchedule(client);
  const release = hold();
  await schedule.stored.settled;
  return { client, schedule, errors, close: () => (release(), client.close()) };
}
