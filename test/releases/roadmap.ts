import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { buildLens, issue } from '../support/small-site';

/** Issues for a lens with a plan, to add to the small site. */
export const ROADMAP = {
  issues: [
    issue('APP-31', { start: '2027-01-04', due: '2027-01-06', points: 3 }),
    issue('APP-32', { start: '2027-01-04', due: '2027-01-05', points: 5 }),
    issue('APP-33', { start: '2027-01-04', due: '2027-01-04', security: 'Restricted' }),
  ],
  links: ['APP-32', 'APP-33'].map((to) => ({ type: 'Blocks', from: 'APP-31', to })),
};

const formula = (id, text, more = {}) => ({ kind: 'formula', id, name: id, formula: text, ...more });

/** `ann`'s lens with all that a plan stores, and a default view with a timeline and formulas. */
export async function buildRoadmap(site) {
  const { lensId, call } = await buildLens(site, 'ann', 'Q1{APP-31,APP-32,APP-33}', 'Roadmap');
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'view' });
  await call('setPlanSettings', { endField: 'duedate', linkTypes: ['Blocks', 'Relates'] });
  await call('setCalendar', { weekdays: [1, 2, 3, 4], holidays: ['2027-01-07'] });
  await call('setDependency', { from: 'APP-31', to: 'APP-32', type: 'SS', lag: 2 });
  await call('setDependency', { from: 'APP-31', to: 'APP-33', type: 'FF', lag: -1 });
  await call('setMilestone', { milestoneId: 'milestone-1', name: 'Launch 🚀', date: '2027-02-01' });
  await call('saveBaseline', { baselineId: 'baseline-1', name: 'Agreed' });
  const columns = [
    formula('Share', 'StoryPoints / PARENT{SUM{StoryPoints}}', { format: 'percent' }),
    formula('Float', 'TotalFloat'),
    formula('Variance', 'Variance'),
  ];
  const timeline = { shown: true, share: 60, zoom: 'weeks', critical: 'marked', baselineId: 'baseline-1' };
  const config = { ...STANDARD_VIEW, columns: [STANDARD_VIEW.columns[0], ...columns], timeline };
  const { id: viewId } = await call('createView', { name: 'Timeline', config });
  await call('setDefaultView', { viewId });
  return lensId;
}
