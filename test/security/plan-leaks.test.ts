import { expect, it } from 'vitest';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { openPage } from '../services/opening/page';
import { blocks, dated, FLOAT, openTimeline, startPlan, VARIANCE } from '../services/scheduling/planned';

const SEEN = [dated('APP-1', 4, 5), dated('APP-2', 4, 4), dated('APP-3', 4, 8)];
const HIDDEN = [dated('OPS-1', 4, 29), dated('APP-9', 11, 27, { security: 'Restricted' })];
const HIDDEN_LINKS = [blocks('APP-2', 'OPS-1'), blocks('OPS-1', 'APP-9'), blocks('APP-9', 'APP-3')];

async function whatBobGets(withHidden) {
  const { site, lensId, call, invoke, schedule } = await startPlan(
    [...SEEN, ...(withHidden ? HIDDEN : [])],
    [blocks('APP-1', 'APP-2'), ...(withHidden ? HIDDEN_LINKS : [])],
  );
  await site.settle();
  const page = await openPage(site, 'bob', lensId);
  if (withHidden)
    for (const { from, to } of HIDDEN_LINKS) await call('setDependency', { from, to, type: 'FF', lag: 77 });
  const news = (await page.catchUp()).made.map(({ name, data }) => [name, data.plan]);
  await call('setDependency', { from: 'APP-1', to: 'APP-2', type: 'SS', lag: 1 });
  await call('saveBaseline', { baselineId: 'baseline-1', name: 'Agreed' });

  const config = { ...STANDARD_VIEW, columns: [...STANDARD_VIEW.columns, FLOAT, VARIANCE] };
  const { id: viewId } = await call('createView', { name: 'Figures', config });
  const { rows, wire } = await site.rows('bob', lensId, { viewId, cells: true });
  expect(JSON.stringify(wire)).not.toMatch(/OPS-1|APP-9|"(200001|10009)"|"lag":77|2027-01-2[79]/);
  const timeline = await openTimeline(site, 'bob', lensId);
  const arrows = timeline.schedule.current().plan.dependencies;
  timeline.close();

  const asBob = (name, payload = {}) => invoke(name, payload, 'bob');
  const { baselines, ...plan } = (await asBob('getPlan')).data;
  const copy = { lensId: (await asBob('duplicateLens', { name: 'Copy' })).data.id };
  await asBob('grantAccess', { ...copy, granteeType: 'user', granteeId: 'ann', level: 'edit' });
  if (withHidden) await call('addIssues', { ...copy, keys: ['OPS-1', 'APP-9'] });
  return {
    news,
    arrows,
    cells: rows.map(({ cells }) => [cells.float, cells.variance]),
    plan,
    baselines: baselines.map((baseline) => ({ ...baseline, savedAt: 0 })),
    figures: await schedule({ as: 'bob' }),
    baseline: await asBob('getBaseline', { baselineId: 'baseline-1' }),
    exported: await asBob('exportPlan'),
    copied: (await call('getPlan', copy)).dependencies,
    toHidden: await asBob('setDependency', { from: 'APP-1', to: 'OPS-1', type: 'FS', lag: 0 }),
    fromHidden: await asBob('removeDependency', { from: 'APP-9', to: 'APP-3' }),
    aroundHidden: await asBob('setDependency', { from: 'APP-3', to: 'APP-1', type: 'FS', lag: 0 }),
    applied: await schedule({ as: 'bob', apply: true }),
  };
}

it('gives a viewer the arrows, floats, finish and baselines that they would get without the hidden issues', async () => {
  const seen = await whatBobGets(true);
  expect(seen).toEqual(await whatBobGets(false));
  expect(seen).toMatchObject({
    arrows: [{ type: 'SS', lag: 1 }],
    cells: [
      [3, 0],
      [3, 0],
      [0, 0],
    ],
    figures: { finish: '2027-01-08' },
    baseline: { data: { dates: { length: 3 } } },
    toHidden: { code: 'NOT_FOUND' },
    aroundHidden: { data: {} },
    applied: { finish: '2027-01-12' },
  });
});
