import { expect, it } from 'vitest';
import * as limits from '../../src/contract/limits';
import { registry } from '../../src/resolvers/registry';
import { fetchLensFile } from '../../static/features/exporting/fetch-lens-file';
import { ENDS_THE_LENS, expectations, samplePayload } from '../security/expectations';
import { jql } from '../support/generators';
import { cloneLens, largestView, wholeList } from '../support/largest';
import { startSite } from '../support/site';
import { buildLens, issue, smallSite } from '../support/small-site';
import { dice, PATIENCE, SEED, SOAK } from './scale';

/** Left free under each count, for the sample calls to add to. */
const SPARE = 6;
/** The quick sizes still pass 4 MiB in views, rows, lenses and queries. */
const SIZE = SOAK
  ? {
      views: limits.MAX_VIEWS - SPARE,
      folders: limits.MAX_ROWS - 200,
      grants: limits.MAX_GRANTS - SPARE,
      queryLenses: Math.floor(limits.QUOTAS.queries / limits.MAX_GENERATORS),
    }
  : { views: 12, folders: 2_800, grants: 10, queryLenses: 2 };
const QUERIES = limits.MAX_GENERATORS - SPARE;

const roll = dice(SEED, 5_000);
/** The characters that cost the most: four bytes as stored, or six as JSON. */
const [WIDE, ESCAPED] = [[...'😀🚀🧭𝒳'], [...'\u0001\u0002\u001b']];
const textOf = (letters: string[], length: number) =>
  Array.from({ length }, () => letters[roll(letters.length)]).join('');
const longName = (letters = WIDE) => textOf(letters, limits.MAX_NAME_LENGTH);
const times = <Item>(count: number, make: (at: number) => Item) =>
  Array.from({ length: count }, (_, at) => make(at));

async function importInto(site, lensId: string, rows: object[], perPart: number) {
  const partIds = [];
  for (let at = 0; at < rows.length; at += perPart) {
    const { partId, problems } = await site.call('bob', 'stageImport', {
      rows: rows.slice(at, at + perPart),
    });
    expect(problems).toEqual([]);
    partIds.push(partId);
  }
  for (let at = 0; at < partIds.length; at += 20)
    await site.call('bob', 'importRows', { lensId, partIds: partIds.slice(at, at + 20) });
}

const queries = () =>
  times(QUERIES, () => ({
    depth: 0,
    generator: jql(`project = APP AND summary !~ "${textOf(WIDE, 9_950)}"`),
  }));

/** `bob` fills `ann`'s lens, and the site, as far as he is allowed. */
async function fill(site, { lensId, call }) {
  const texts = { name: longName(), description: textOf(ESCAPED, limits.MAX_DESCRIPTION_LENGTH) };
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'control' });
  await call('updateLens', texts, 'bob');
  for (let n = 0; n < SIZE.grants; n++)
    await call('grantAccess', { granteeType: 'user', granteeId: `person-${n}`, level: 'view' }, 'bob');
  for (let n = 0; n < SIZE.views; n++) {
    const { id: viewId } = await call('createView', { name: longName(), config: largestView() }, 'bob');
    if (SOAK || n === 0) await call('saveOwnView', { viewId, config: largestView('y') }, 'bob');
    if (n === 0) await call('setDefaultView', { viewId }, 'bob');
  }
  const names = times(50, (at) => longName(SOAK && at % 5 ? [...'abc'] : ESCAPED));
  const folders = times(SIZE.folders, (at) => ({ depth: at % limits.MAX_LEVELS, folder: names[roll(50)] }));
  await importInto(site, lensId, folders, 300);
  await importInto(site, lensId, queries(), 10);
  await call('saveExpansion', { level: 1, toggled: times(900, (at) => `~${at}`.padEnd(512, 'x')) }, 'bob');

  for (let n = 0; n < SIZE.queryLenses; n++)
    await importInto(site, (await buildLens(site, 'bob', '', longName())).lensId, queries(), 10);
  const loud = await buildLens(site, 'bob');
  await loud.call('updateLens', texts);
  await loud.call('grantAccess', { granteeType: 'everyone', level: 'view' });
  await cloneLens(site, loud.lensId, limits.QUOTAS.lenses - SIZE.queryLenses - 1);
  for (let n = 0; n < 2; n++)
    await site.call('admin', 'postAnnouncement', { message: textOf(WIDE, limits.MAX_ANNOUNCEMENT_LENGTH) });
}

it(
  'serves everybody else, by every resolver, trigger and schedule, after one person has filled every limit',
  async () => {
    const users = [
      ...smallSite().users,
      ...times(SIZE.grants, (n) => ({ id: `person-${n}`, groups: ['g-staff'] })),
    ];
    const site = await startSite({ site: smallSite({ users }), pointsPerHour: 5_000_000 });
    const lens = await buildLens(site, 'ann', 'Folder,APP-1');
    const { lensId, row, invoke } = lens;
    await fill(site, lens);
    await site.settle();

    const { file } = await fetchLensFile((name, payload) => site.call('ann', name, payload), lensId);
    expect([file.views.length, file.rows.length]).toEqual([SIZE.views + 1, SIZE.folders + QUERIES + 2]);
    expect((await wholeList(site, 'cat')).flat()).toHaveLength(limits.QUOTAS.lenses - SIZE.queryLenses);
    expect(await site.invoke('bob', 'createLens', { name: 'More' })).toMatchObject({ code: 'LIMIT' });

    expect((await lens.call('openLens', {}, 'bob')).view.own).toEqual(largestView('y'));

    const refusals = {};
    const run = async (name: string) => {
      const as = expectations[name][0] === 'admin' ? 'admin' : 'ann';
      const prepare = (first, payload) => invoke(first, payload, as);
      const scene = { lensId, folderId: row.Folder, issueKey: 'APP-1', prepare, asOwner: invoke };
      const { error } = await site.invoke(as, name, await samplePayload(name, scene));
      if (error) refusals[name] = error;
    };
    for (const name of Object.keys(registry)) if (!ENDS_THE_LENS.includes(name)) await run(name);

    // Events of each kind, an upgrade, and every schedule.
    const other = await buildLens(site, 'cat', 'APP-2,APP-3,APP-4');
    expect(await other.shape()).toBe('APP-2,APP-3,APP-4');
    site.change({
      issues: [issue('APP-2', { security: 'Restricted' }), issue('APP-20')],
      deleteIssues: ['APP-3'],
    });
    site.change({ blockedProjects: ['OPS'], users: [{ id: 'person-0', closed: true }] });
    await site.settle();
    expect(await other.shape()).toBe('APP-4');
    await site.upgrade();
    await site.clock(8 * 86_400);
    await site.settle();

    for (const name of [...ENDS_THE_LENS.filter((one) => one !== 'purgeLens'), 'purgeLens']) {
      await site.sql(`UPDATE lenses SET state = 'live', owner_id = 'ann' WHERE id = '${lensId}'`);
      await run(name);
    }
    expect(refusals).toEqual({});
    expect(await site.sql(`SELECT id FROM lens_rows WHERE lens_id = '${lensId}' LIMIT 1`)).toEqual([]);
    expect(site.errorLog()).toBe('');
  },
  2 * PATIENCE,
);
