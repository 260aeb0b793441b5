import { setTimeout as sleep } from 'node:timers/promises';
import { runInBackground } from '../../sandbox/host/time-passing';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import type { TestSite } from './test-site';

const CHANGE_EVERY_MS = 2_000;
const LOOK_EVERY_MS = 50;
const LONG_AGO = '2026-01-01T00:00:00.000Z';
/** A lens holds all of the site's issues but these, which are added to it one by one. */
const SPARE = 40;

const keyOf = (n: number) => `ROOM-${n}`;
const idOf = (n: number) => String(100_000 + n);
const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** One issue in a hundred is secured, and every other person may see those. */
export function crowdSite(people: number, rows: number) {
  const users = Array.from({ length: people }, (_, n) => ({
    id: `person-${n}`,
    name: `Person ${n}`,
    groups: n % 2 ? ['g-staff'] : ['g-staff', 'g-leads'],
  }));
  return {
    users: [{ id: 'lead', name: 'Lead', groups: ['g-staff', 'g-leads'] }, ...users],
    groups: ['staff', 'leads'].map((name) => ({ id: `g-${name}`, name })),
    projects: [
      {
        id: '100',
        key: 'ROOM',
        browse: ['group:g-staff'],
        securityLevels: { Restricted: ['group:g-leads'] },
      },
    ],
    issues: Array.from({ length: rows + SPARE }, (_, at) => ({
      ...{ id: idOf(at + 1), key: keyOf(at + 1), type: 'Story', summary: `Work ${at + 1}`, status: 'Open' },
      ...{
        created: LONG_AGO,
        updated: LONG_AGO,
        security: at % 100 === 55 && at < rows ? 'Restricted' : undefined,
      },
    })),
  };
}

/** Gives a lens a lag and a baseline, and a default view that reads both, as a timeline does. */
export async function addSchedule(site: TestSite, lensId: string) {
  const call = (name, payload) => site.call('lead', name, { lensId, ...payload });
  await call('setDependency', { from: keyOf(1), to: keyOf(2), type: 'SS', lag: 1 });
  await call('saveBaseline', { baselineId: 'baseline-1', name: 'Agreed' });
  const figures = ['totalFloat', 'variance'].map((id) => ({
    kind: 'formula',
    id,
    name: `Days of ${id}`,
    formula: id,
  }));
  const config = {
    ...STANDARD_VIEW,
    columns: [...STANDARD_VIEW.columns, ...figures],
    timeline: { shown: true },
  };
  await call('setDefaultView', { viewId: (await call('createView', { name: 'Timeline', config })).id });
}

/** A lens of `rows` issues that is shared with a group, the people who keep it open, and an editor who changes it. */
export class Crowd {
  private readonly pages = [];
  private changes = 0;

  static async prepare(
    site: TestSite,
    rows: number,
    kind: 'hand-placed' | 'generated' | 'scheduled' = 'hand-placed',
  ) {
    const create = async (name) => (await site.call('lead', 'createLens', { name })).id;
    const [lensId, otherId] = [await create('Room'), await create('Elsewhere')];
    if (kind === 'generated') {
      const jql = `project = ROOM AND id <= ${idOf(rows)} ORDER BY key`;
      await site.call('lead', 'addGenerator', { lensId, config: { type: 'jql', jql } });
    } else {
      await site.call('lead', 'addIssues', {
        lensId,
        keys: Array.from({ length: rows }, (_, n) => keyOf(n + 1)),
      });
    }
    if (kind === 'scheduled') await addSchedule(site, lensId);
    await site.call('lead', 'grantAccess', {
      lensId,
      granteeType: 'group',
      granteeId: 'g-staff',
      level: 'view',
    });
    for (const id of [lensId, otherId]) await site.rows('lead', id);
    await site.settle();
    await site.clock(60);
    await site.settle();
    site.host.clock.latency = true;
    site.host.onStop.add(runInBackground(() => site.host));
    return new Crowd(site, rows, lensId, otherId);
  }

  private constructor(
    private readonly site: TestSite,
    private readonly rows: number,
    private readonly lensId: string,
    private readonly otherId: string,
  ) {}

  /** So many more people open the lens at one moment. Gives the time until the last is in. */
  async arrive(people: number) {
    const [start, first] = [performance.now(), this.pages.length];
    const opening = Array.from({ length: people }, (_, n) =>
      this.site.watch(`person-${first + n}`, this.lensId),
    );
    this.pages.push(...(await Promise.all(opening)));
    return performance.now() - start;
  }

  private async timedEdit(lensId: string, name: string) {
    const start = performance.now();
    await this.site.call('lead', 'addFolder', { lensId, name });
    return performance.now() - start;
  }

  /** The median times of an edit in the lens and in another. A refusal is thrown. */
  async editAlone() {
    const [here, elsewhere] = [[], []];
    for (let n = 0; n < 5; n++) {
      here.push(await this.timedEdit(this.lensId, 'Alone'));
      elsewhere.push(await this.timedEdit(this.otherId, 'Alone'));
      await sleep(500);
    }
    return { here: median(here), elsewhere: median(elsewhere) };
  }

  /**
   * Every two seconds a folder is added to each lens and a summary changes in Jira; every third time an issue is added
   * too. Gives the longest times until a page showed a row and a field, and the edits' median times.
   */
  async change(rounds: number, patienceMs: number) {
    const made = { rowMs: new Map<number, number>(), fieldMs: new Map<number, number>() };
    const [here, elsewhere, first] = [[], [], this.changes];
    const looking = this.look(made, first, first + rounds, rounds * CHANGE_EVERY_MS + patienceMs);
    for (let round = 0; round < rounds; round++) {
      const [n, next] = [++this.changes, sleep(CHANGE_EVERY_MS)];
      made.fieldMs.set(n, performance.now());
      this.site.change({ issues: [{ id: idOf(this.rows), summary: `Field ${n}` }] });
      here.push(await this.timedEdit(this.lensId, `Row ${n}`));
      made.rowMs.set(n, performance.now());
      elsewhere.push(await this.timedEdit(this.otherId, `Row ${n}`));
      if (n % 3 === 0)
        await this.site.call('lead', 'addIssues', { lensId: this.lensId, keys: [keyOf(this.rows + n / 3)] });
      await next;
    }
    return { ...(await looking), here: median(here), elsewhere: median(elsewhere) };
  }

  /** A page that has not shown a change by the end counts as never showing it. */
  private async look(made, first: number, last: number, forMs: number) {
    const longest = { rowMs: 0, fieldMs: 0 };
    const seen = this.pages.map(() => ({ rowMs: first, fieldMs: first, rows: undefined }));
    const isBehind = () => seen.some(({ rowMs, fieldMs }) => Math.min(rowMs, fieldMs) < last);
    for (const end = performance.now() + forMs; isBehind(); await sleep(LOOK_EVERY_MS)) {
      if (performance.now() > end) return { rowMs: Infinity, fieldMs: Infinity };
      this.pages.forEach((page, at) => {
        const { rows } = page(2 * last + 10);
        if (rows === seen[at].rows) return;
        seen[at].rows = rows;
        const titles = rows.map(({ title }) => title);
        for (const [what, pattern] of [
          ['rowMs', /^Row (\d+)/],
          ['fieldMs', /^Field (\d+)/],
        ] as const) {
          const latest = Math.max(0, ...titles.map((title) => Number(pattern.exec(title)?.[1] ?? 0)));
          if (latest <= seen[at][what]) continue;
          longest[what] = Math.max(
            longest[what],
            performance.now() - (made[what].get(seen[at][what] + 1) ?? Infinity),
          );
          seen[at][what] = latest;
        }
      });
    }
    return longest;
  }

  /** The errors that all pages have shown, and the codes of their banners. */
  troubles() {
    const shown = this.pages.map((page) => page(0));
    return {
      failures: shown.reduce((sum, { failures }) => sum + failures, 0),
      notices: [...new Set(shown.flatMap(({ notices }) => notices))],
    };
  }
}
