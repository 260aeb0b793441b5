import { expect, it } from 'vitest';
import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { fetchLensFile } from '../../../static/features/exporting/fetch-lens-file';
import { sendLensFile } from '../../../static/features/importing/send-lens-file';
import { record, textOf, when } from '../../support/interceptors';
import { cloneLens, emoji, largestView, wholeList } from '../../support/largest';
import { buildLens, issue, startLens } from '../../support/small-site';

it('opens, exports, imports and repairs a lens whose views are more than an answer holds', async () => {
  const { site, lensId, call, shape } = await startLens('A');
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  const ids = [];
  for (let n = 10; n < 24; n++)
    ids.push((await call('createView', { name: `V${n}`, config: largestView() }, 'bob')).id);
  await call('setDefaultView', { viewId: ids[12] }, 'bob');

  const reads = [];
  const stop = site.intercept(when({ kind: 'sql' }, record(reads)));
  expect((await call('openLens')).view).toMatchObject({ name: 'V22', saved: largestView() });
  stop();
  expect(reads.filter((read) => /config[^]*lens_views/.test(textOf(read)))).toHaveLength(1);

  const invoke = (name, payload) => site.call('ann', name, payload);
  const { file } = await fetchLensFile(invoke, lensId);
  expect([file.views.length, file.rows]).toEqual([15, [{ depth: 0, folder: 'A' }]]);
  const copy = await sendLensFile(invoke, file, [], 'request-1');
  expect(await sendLensFile(invoke, file, [], 'request-1')).toBe(copy);
  expect((await fetchLensFile(invoke, copy)).file.views).toEqual(file.views);

  const { next } = await call('exportLens');
  await call('deleteView', { viewId: ids[0] });
  expect(await site.invoke('ann', 'exportLens', { lensId, next })).toMatchObject({ code: 'CONFLICT' });
  await call('setDefaultView', { viewId: 'standard' });
  expect(await shape()).toBe('A');
}, 60_000);

it('opens a view that was stored past the limit, and lets it shrink but not grow', async () => {
  const { site, call, invoke } = await startLens();
  const sized = (wide: number) => {
    const view = largestView();
    view.filters.splice(0, wide, ...largestView('é').filters.slice(0, wide));
    return view;
  };
  expect(await invoke('createView', { name: 'Big', config: sized(6) })).toMatchObject({
    code: 'LIMIT',
    error: expect.stringContaining('450 KB'),
  });
  const { id: viewId } = await call('createView', { name: 'Old', config: STANDARD_VIEW });
  await site.sql(`UPDATE lens_views SET config = '${JSON.stringify(sized(6))}' WHERE id = '${viewId}'`);
  const { version, saved } = (await call('openLens', { viewId })).view;
  expect(saved).toEqual(sized(6));
  expect(await invoke('updateView', { viewId, version, config: sized(7) })).toMatchObject({ code: 'LIMIT' });
  await call('updateView', { viewId, version, config: sized(5) });
});

it("deletes a view with everybody's large copies, and a lens with more than a statement may fetch", async () => {
  const { site, lensId, call } = await startLens();
  const copyFor = (viewId) =>
    site.sql(
      `INSERT INTO lens_views (lens_id, account_id, id, name, config, version, default_at) VALUES ${Array.from(
        { length: 45 },
        (_, n) =>
          `('${lensId}', 'person-${n}', '${viewId}', '', REPEAT('x', ${n < 42 ? 420_000 : 10}), 1, 0)`,
      )}`,
    );
  const left = async () => Number((await site.sql('SELECT COUNT(*) AS n FROM lens_views'))[0].n);
  const { id: viewId } = await call('createView', { name: 'Spare', config: STANDARD_VIEW });
  await copyFor(viewId);
  await call('deleteView', { viewId });
  expect(await left()).toBe(1);
  await copyFor('standard');
  await call('deleteLens');
  await call('purgeLens');
  expect(await left()).toBe(0);
}, 60_000);

it("lists more lenses than an answer holds in parts, a person's own first, and the panel still answers", async () => {
  const { site, lensId } = await startLens('APP-1');
  const loud = await buildLens(site, 'bob', '', emoji(255));
  await loud.call('updateLens', { description: emoji(1_000) });
  await loud.call('grantAccess', { granteeType: 'everyone', level: 'control' });
  await cloneLens(site, loud.lensId, 1_100);

  const parts = await wholeList(site, 'ann');
  expect([parts.length, new Set(parts.flat().map(({ id }) => id)).size, parts.flat().length]).toEqual([
    2, 1_102, 1_102,
  ]);
  expect(parts[0].filter(({ mine }) => mine)).toMatchObject([{ id: lensId }]);
  expect(parts[1].at(-1)).toMatchObject({ name: emoji(255), description: emoji(1_000), level: 'control' });
  const panel = await site.call('ann', 'findInLenses', { issueId: issue('APP-1').id });
  expect(panel).toMatchObject({ lenses: [{ id: lensId }], more: false });

  await site.sql("UPDATE lenses SET state = 'trashed' WHERE owner_id = 'bob'");
  expect((await wholeList(site, 'bob', 'listTrash')).flat()).toHaveLength(1_101);
  await loud.call('purgeLens');
}, 60_000);
