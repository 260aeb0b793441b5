import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildBackend } from './build/backend';
import { keepSiteSaved, savedSiteIn, siteName } from './data-folder';
import { demoSite } from './demo/demo-site';
import { warmProcess } from './host/app-process';
import { DEFAULT_VARIABLES, Installation } from './host/installation';
import { deploy } from './host/lifecycle';
import { readManifest } from './host/manifest';
import type { LogLine } from './host/site';
import { openStorage } from './host/storage';
import { readSiteFile, type SiteFile } from './jira/site-file';
import type { Options } from './options';
import { root } from './root';
import { DEMO_SEED, seedDemo } from './seed-demo';
import type { Engine } from './sql/engine';

function print({ from, level, name, text }: LogLine): void {
  const label = { app: `${name} ${level}`, host: `${name ?? 'sandbox'} failed`, limit: 'limit broken' }[from];
  console[level === 'error' ? 'error' : 'log'](`[${label}] ${text}`);
}

/** The folder's own site comes first: its lenses point into it. */
function chooseSite(folder: string, file?: string): { file: SiteFile; source: string } {
  const marker = join(folder, 'source');
  if (existsSync(savedSiteIn(folder))) {
    const source = readFileSync(marker, 'utf8');
    if (file && source !== siteName(file)) {
      console.warn(
        `${folder} already holds another site, which is kept. To load ${file}, choose a new --data folder.`,
      );
    }
    return { file: readSiteFile(savedSiteIn(folder)), source };
  }
  const site = { file: file ? readSiteFile(file) : demoSite(DEMO_SEED, Date.now()), source: siteName(file) };
  writeFileSync(marker, site.source);
  return site;
}

/** The site in a data folder, with the app installed and up to date. */
export async function openSite(folder: string, engine: Engine, options: Options): Promise<Installation> {
  const { sqlUrl, license, latency } = options;
  const { file, source } = chooseSite(folder, options.site);
  const variables = { ...DEFAULT_VARIABLES, ...options.variables };
  const handlers = warmProcess(await buildBackend(root), variables);
  const storage = await openStorage(engine, folder, sqlUrl && new URL(sqlUrl).pathname.slice(1));
  const manifest = readManifest(root);
  const site = new Installation(storage, { manifest, handlers, variables, site: file, log: print });
  keepSiteSaved(site, folder);
  await deploy(site);
  if (source === 'demo' && !site.state.entries.has('seeded')) {
    site.state.write(['seeded', 1]);
    await seedDemo(site);
  }
  // Only now, so that the demo is made quickly and whatever the licence.
  site.license = license;
  site.clock.latency = latency;
  return site;
}
