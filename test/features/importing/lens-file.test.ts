import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fetchLensFile } from '../../../static/features/exporting/fetch-lens-file';
import { readLensFile } from '../../../static/features/importing/reading/read-lens-file';
import { stageRows } from '../../../static/features/importing/preview/stage-rows';
import { startSite } from '../../support/site';
import { smallSite } from '../../support/small-site';

const VERSION_1 = readFileSync(new URL('../../releases/1.0.0.lens.json', import.meta.url));
const saved = JSON.parse(VERSION_1.toString());

async function importAndExport(file) {
  const site = await startSite({ site: smallSite() });
  const invoke = (name, payload) => site.call('ann', name, payload) as never;
  let staged;
  for await (staged of stageRows(invoke, file.rows));
  const { id } = await site.call('ann', 'importLens', { ...file, rows: undefined, partIds: staged.partIds });
  return { staged, exported: (await fetchLensFile(invoke, id)).file };
}

it('takes a large lens in and out in parts, and places a problem in the whole file', async () => {
  const rows = Array.from({ length: 4_100 }, (_, at) => ({
    depth: at % 3,
    folder: at < 700 ? '語'.repeat(250) : `${at}`,
  }));
  const { staged, exported } = await importAndExport({
    ...saved,
    rows: [...rows, { depth: 0, key: 'NO-1' }],
  });
  expect(staged).toMatchObject({ partIds: { length: 3 }, problems: [{ index: 4_100 }] });
  expect(exported.rows).toEqual(rows);
});

it.each([
  [/not a lens file/, { format: 'other' }],
  [/version 2, from a newer Lens/, { version: 2 }],
  [/are missing/, { rows: null }],
  [/Row 2 /, { rows: [saved.rows[0], saved.rows[2]] }],
  [/Row 1 /, { rows: [null] }],
])('refuses a file with %s', (message, change) => {
  expect(() => readLensFile(Buffer.from(JSON.stringify({ ...saved, ...change })))).toThrow(message);
});
