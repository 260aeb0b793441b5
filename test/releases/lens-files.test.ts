import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fetchLensFile } from '../../static/features/exporting/fetch-lens-file';
import { stageRows } from '../../static/features/importing/preview/stage-rows';
import { readLensFile } from '../../static/features/importing/reading/read-lens-file';
import { sendLensFile } from '../../static/features/importing/send-lens-file';
import { startSite } from '../support/site';
import { smallSite } from '../support/small-site';
import { buildRoadmap, ROADMAP } from './roadmap';

async function start() {
  const site = await startSite({
    site: smallSite({ ...ROADMAP, issues: [...smallSite().issues, ...ROADMAP.issues] }),
  });
  return { site, invoke: (name, payload) => site.call('ann', name, payload) as never };
}

async function expectImportsWhole(text: string) {
  const { invoke } = await start();
  const file = readLensFile(Buffer.from(text));
  let staged;
  for await (staged of stageRows(invoke, file.rows));
  const lensId = await sendLensFile(invoke, file, staged.partIds, 'request-1');
  expect((await fetchLensFile(invoke, lensId)).file).toEqual(JSON.parse(text));
}

it.each(readdirSync(__dirname).filter((name) => name.endsWith('.lens.json')))('imports %s whole', (name) =>
  expectImportsWhole(readFileSync(join(__dirname, name), 'utf8')),
);

it('imports a file of this version whole, and with LENS_RELEASE set keeps it for later ones', async () => {
  const { site, invoke } = await start();
  const { file } = await fetchLensFile(invoke, await buildRoadmap(site));
  expect(file.plan.dependencies).toHaveLength(2);
  const text = JSON.stringify(file, null, 2);
  await expectImportsWhole(text);
  if (process.env.LENS_RELEASE)
    writeFileSync(join(__dirname, `${process.env.LENS_RELEASE}.lens.json`), text, { flag: 'wx' });
});
