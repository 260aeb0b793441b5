import { MAX_ROWS_PER_IMPORT_PART } from '../../src/contract/limits';
import { chunks } from '../../src/core/batching/batches';
import type { TestSite } from '../support/test-site';

const WORDS = [
  'checkout',
  'search',
  'invoice',
  'delivery',
  'basket',
  'profile',
  'voucher',
  'warehouse',
  'report',
  'refund',
  'slot',
];
const LONG_AGO = '2026-01-01T00:00:00.000Z';
const ROWS_PER_FOLDER = 50;

/** Epics of nine stories each. One issue in a hundred has a security level, which `lead` holds. */
export function generatedSite(count: number) {
  const people = Array.from({ length: 50 }, (_, n) => ({ id: `person-${n}`, name: `Person ${n}` }));
  const issues = Array.from({ length: count }, (_, n) => ({
    ...{ id: String(100_001 + n), key: `BIG-${n + 1}`, created: LONG_AGO, updated: LONG_AGO },
    ...(n % 10 === 0 ? { type: 'Epic' } : { type: 'Story', parent: `BIG-${n - (n % 10) + 1}` }),
    summary: `Improve the ${WORDS[n % 11]} step after the ${WORDS[(n * 7) % 9]} page, part ${n}`,
    status: ['To Do', 'In Progress', 'Done'][(n * 5) % 3],
    priority: ['High', 'Medium', 'Low', 'Lowest'][((n * 3) % 7) % 4],
    assignee: people[(n * 13) % 50].id,
    security: n % 100 === 55 ? 'Restricted' : undefined,
  }));
  const projects = [{ id: '100', key: 'BIG', securityLevels: { Restricted: ['user:lead'] } }];
  return { users: [{ id: 'lead', name: 'Lead' }, ...people], projects, issues };
}

/** A query and its children. `issues` are the site's first, by id. */
async function generated(site: TestSite, as: string, issues) {
  const { id: lensId } = await site.call(as, 'createLens', { name: `Generated ${issues.length}` });
  const jql = `id <= ${issues.at(-1).id} AND parent is EMPTY ORDER BY key`;
  for (const config of [{ type: 'children' }, { type: 'jql', jql }])
    await site.call(as, 'addGenerator', { lensId, config });
  await site.settle();
  // An earlier lens may have used up the author's share of this hour.
  for (
    let hours = 0;
    (await site.sql('SELECT 1 FROM lens_runs WHERE requests > served')).length > 0;
    hours++
  ) {
    if (hours === 3) throw new Error('A generated lens did not fill.');
    await site.clock(3_600);
    await site.settle();
  }
  return lensId;
}

/** As many rows as there are issues, every fiftieth a folder for those that follow. */
async function handPlaced(site: TestSite, as: string, issues) {
  const rows = issues.map(({ key }, at) =>
    at % ROWS_PER_FOLDER ? { depth: 1, key } : { depth: 0, folder: `Folder ${at}` },
  );
  const partIds = [];
  for (const part of chunks(rows, MAX_ROWS_PER_IMPORT_PART)) {
    const stage = () => site.call(as, 'stageImport', { rows: part });
    // Each key costs a point, so the largest import passes one person's share and has to wait for the next hour.
    const { partId } = await stage().catch(async (error) => {
      if (!error.wait) throw error;
      site.host.clock.advance(error.wait.ms);
      return stage();
    });
    partIds.push(partId);
  }
  return (await site.call(as, 'importLens', { name: `Hand-placed ${issues.length}`, views: [], partIds })).id;
}

export const BUILDERS = { generated, 'hand-placed': handPlaced };
