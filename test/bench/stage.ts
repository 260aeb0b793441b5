import { setTimeout as sleep } from 'node:timers/promises';
import { readSiteFile } from '../../sandbox/jira/site-file';
import { loadAssets } from '../../sandbox/server/assets';
import { frameData } from '../../sandbox/server/frame-page';
import { serve } from '../../sandbox/server/server';
import { MAX_ROWS } from '../../src/contract/limits';
import { HeldOutline } from '../../static/client/held-outline';
import { TestSite } from '../support/test-site';
import { startBaselines } from './baselines';
import { launch } from './browser';
import { BUILDERS, generatedSite } from './lenses';
import { as, progress, siteFile } from './options';

export const KINDS = Object.keys(BUILDERS);

/** From the outline alone, without the issues' fields. */
async function countRows(site: TestSite, lensId: string) {
  for (const outline = new HeldOutline(); ;) {
    const opened = await site.call(as, 'openLens', { lensId, have: outline.hashes });
    if (outline.take(opened) && !opened.notices.some(({ code }) => code === 'ACCESS_PENDING'))
      return outline.rows.filter(({ kind }) => kind !== 'generator').length;
  }
}

/** What several parts of the benchmark share: one large site, its lenses and a browser. Each is made on first use. */
export class Stage {
  private readonly made = new Map<string, Promise<unknown>>();
  private readonly sites: TestSite[] = [];

  private once<Value>(name: string, make: () => Promise<Value>): Promise<Value> {
    if (!this.made.has(name)) this.made.set(name, make());
    return this.made.get(name) as Promise<Value>;
  }

  /** The site file, and the issues of the largest lens, by id. */
  readonly data = () =>
    this.once('data', async () => {
      const file = siteFile ? readSiteFile(siteFile) : generatedSite(MAX_ROWS);
      return { file, issues: file.issues.toSorted((a, b) => Number(a.id) - Number(b.id)).slice(0, MAX_ROWS) };
    });

  /** A site of a part's own. The limits that it breaks are counted with the rest. */
  async startSite(file, options = {}) {
    const site = await TestSite.start({ site: file, skipWaits: false, allowViolations: true, ...options });
    this.sites.push(site);
    return site;
  }

  readonly site = () => this.once('site', async () => this.startSite((await this.data()).file));

  readonly browser = () => this.once('browser', launch);

  readonly baselines = () =>
    this.once('baselines', async () => {
      const { file, issues } = await this.data();
      return startBaselines(file, issues.slice(0, 5_000));
    });

  /** The lens of a kind with the site's first issues: by default as many as a lens can hold. */
  readonly lens = (kind: string, size = MAX_ROWS) =>
    this.once(`lens ${kind} ${size}`, async () => {
      const [site, { issues }] = [await this.site(), await this.data()];
      progress(`building ${kind}, ${Math.min(size, issues.length)} rows`);
      const lensId = await BUILDERS[kind](site, as, issues.slice(0, size));
      await site.clock(60);
      return { kind, size, lensId, rows: await countRows(site, lensId) };
    });

  /** Deletes all lenses but these, so that they add nothing to what is metered. */
  async keepOnly(kept) {
    const site = await this.site();
    for (const [name, made] of [...this.made].filter(([one]) => one.startsWith('lens '))) {
      const lens = await made;
      if (kept.includes(lens)) continue;
      await site.call(as, 'deleteLens', { lensId: lens.lensId });
      this.made.delete(name);
    }
  }

  async urlOf({ lensId }) {
    const site = await this.site();
    const server = await this.once('server', async () => serve(() => site.host, await loadAssets(), 0));
    return `${server.url}${frameData(site.host).modules[0].path}/lens/${lensId}?as=${as}`;
  }

  async withLatency<Value>(act: () => Promise<Value>) {
    const { clock } = (await this.site()).host;
    clock.latency = true;
    return act().finally(() => (clock.latency = false));
  }

  /** Waits until the calls that a closed page had under way have ended. */
  async quiet() {
    const site = await this.site();
    for (let seen; seen !== (seen = site.meters().sqlStatements);) await sleep(250);
  }

  /** Ends what a part has left open, as one that failed may. */
  async tidy() {
    const [browser, shared] = await Promise.all(
      ['browser', 'site'].map((name) => this.made.get(name)?.catch(() => undefined)),
    );
    for (const context of browser?.contexts() ?? []) await context.close();
    for (const site of this.sites) if (site !== shared && !site.host.stopped) await site.close();
  }

  readonly violations = () => this.sites.flatMap((site) => site.violations());

  /** Gives the browser's version, if one was used. */
  async close() {
    const [browser, baselines] = await Promise.all(
      ['browser', 'baselines'].map((name) => this.made.get(name)),
    );
    await browser?.close();
    const open = [...this.sites, baselines?.site].filter((site) => site && !site.host.stopped);
    await Promise.all(open.map((site) => site.close()));
    return browser?.version();
  }
}
