import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { escape } from 'mysql2';
import { expect, it } from 'vitest';
import { steps } from '../../migrations';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { CHILDREN, jql, startGenerated } from '../support/generators';
import { startSite } from '../support/site';
import { buildLens, issue, shapeOf, smallSite } from '../support/small-site';
import { whatPeopleSee } from './released-data';
import { buildRoadmap, ROADMAP } from './roadmap';

/** Uses every table and kind of value, and gives all that was stored. */
async function writeDatabase() {
  const issues = [
    ...smallSite().issues,
    issue('APP-20', { parent: 'APP-1', labels: ['web'] }),
    ...ROADMAP.issues,
  ];
  const configs = [
    CHILDREN,
    jql('key in (APP-3, APP-4, APP-9) ORDER BY key DESC'),
    { type: 'filter', jql: 'key != APP-4' },
  ];
  const { site, row, call } = await startGenerated({ issues, links: ROADMAP.links }, configs, {
    rows: '計画 🚀{APP-1,OPS-1{Beneath}},HELP-1,Removed{APP-2}',
  });
  const config = {
    ...STANDARD_VIEW,
    columns: [...STANDARD_VIEW.columns, { kind: 'field', id: 'labels', field: 'labels' }],
    rules: [{ when: { field: 'parent', test: 'is', values: ['APP-1'] }, applyTo: 'row', colour: 'blue' }],
  };
  await call('createView', { name: 'Labels', config });
  await call('saveOwnView', { viewId: 'standard', config: { ...config, density: 'compact' } }, 'bob');
  await call('grantAccess', { granteeType: 'role', granteeId: '100:10001', level: 'control' });
  await call('updateLens', { description: 'O\'Neil\'s "plan" \\' });
  await call('setFavourite', { favourite: true });
  await call('saveExpansion', { level: 2, toggled: [row['APP-1']] });
  await call('removeRows', { rowIds: [row.Removed] });
  const { partId } = await site.call('ann', 'stageImport', {
    rows: Array.from({ length: 500 }, (_, n) => ({ depth: n % 3, folder: `F${n}` })),
  });
  await site.call('ann', 'importLens', { name: 'With a snapshot', views: [], partIds: [partId] });
  await (await buildLens(site, 'ann', 'APP-5', 'In the trash')).call('deleteLens');
  await buildRoadmap(site);
  await site.call('admin', 'setOutageSetting', { showUnverifiedInOutage: true });
  await site.call(
    'bob',
    'dismissAnnouncement',
    await site.call('admin', 'postAnnouncement', { message: 'Welcome' }),
  );
  site.change({ blockedProjects: ['HELP'] });
  await site.settle();
  const seen = await whatPeopleSee(site);
  const { sql } = await site.dump();
  const kvs = [...site.host.storage.kvs.entries];
  return { writtenAt: site.now(), steps, jira: site.jira.site(), sql, kvs, seen };
}

async function expectOpensWhole(released) {
  expect(steps.slice(0, released.steps.length), 'released migrations must not be edited').toEqual(
    released.steps,
  );
  const site = await startSite({ site: released.jira, install: false });
  // Back to the day it was written, so that the result does not depend on what has expired since.
  site.host.state.write(['clockOffset', released.writtenAt - Date.now()]);
  for (const statement of released.steps) await site.sql(statement);
  for (const [table, rows] of Object.entries(released.sql)) {
    if (rows.length > 0)
      await site.sql(
        `INSERT INTO ${table} (${Object.keys(rows[0])}) VALUES ${escape(rows.map(Object.values))}`,
      );
  }
  site.host.storage.kvs.write(...released.kvs);
  await site.upgrade();
  await site.settle(0);
  expect(await whatPeopleSee(site)).toMatchObject(released.seen);

  const { id: lensId } = (await site.call('ann', 'listLenses')).lenses.find(({ name }) => name === 'Plan');
  await site.call('ann', 'undo', { lensId });
  expect(shapeOf((await site.rows('ann', lensId)).rows)).toContain('Removed{APP-2}');
}

it.each(readdirSync(__dirname).filter((name) => name.endsWith('.json.gz')))(
  'opens the database of %s whole',
  (name) => expectOpensWhole(JSON.parse(gunzipSync(readFileSync(join(__dirname, name))).toString())),
);

it('opens a database of this version whole, and with LENS_RELEASE set keeps it for later ones', async () => {
  const text = JSON.stringify(await writeDatabase());
  await expectOpensWhole(JSON.parse(text));
  if (process.env.LENS_RELEASE)
    writeFileSync(join(__dirname, `${process.env.LENS_RELEASE}.json.gz`), gzipSync(text), { flag: 'wx' });
});
