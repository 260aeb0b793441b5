import { expect, it } from 'vitest';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { blocks, dated, january, startPlan } from '../services/scheduling/planned';

const ISSUES = [dated('APP-1', 4, 6), dated('APP-2', 4, 5)];

it('gives a schedule to a view whose formulas read as many fields as a view may', async () => {
  const fields = Array.from({ length: 70 }, (_, n) => ({
    id: `customfield_${20_000 + n}`,
    name: `Cost${n}`,
    type: 'number',
  }));
  const { call, schedule } = await startPlan(ISSUES, [blocks('APP-1', 'APP-2')], { fields });
  const formula = fields.map(({ name }) => name).join(' + ');
  const columns = [...STANDARD_VIEW.columns, { kind: 'formula', id: 'all', name: 'All', formula }];
  const { id: viewId } = await call('createView', { name: 'Wide', config: { ...STANDARD_VIEW, columns } });
  expect(await schedule({ viewId })).toMatchObject({ finish: january(8) });
});

it('keeps a view’s timeline in a duplicate, and refuses a zoom that there is not', async () => {
  const { site, call } = await startPlan(ISSUES);
  const timeline = { shown: true, share: 40, zoom: 'weeks', critical: 'only' };
  const create = (part) => call('createView', { name: 'Plan', config: { ...STANDARD_VIEW, timeline: part } });
  await expect(create({ zoom: 'hours' })).rejects.toThrow(/zoom/);
  await call('setDefaultView', { viewId: (await create(timeline)).id });
  const { id: lensId } = await call('duplicateLens', { name: 'Copy' });
  expect((await site.call('ann', 'openLens', { lensId })).view.saved.timeline).toEqual(timeline);
});
