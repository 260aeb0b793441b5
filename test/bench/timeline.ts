import type { Frame } from '@playwright/test';
import { loadAssets } from '../../sandbox/server/assets';
import { frameData } from '../../sandbox/server/frame-page';
import { serve } from '../../sandbox/server/server';
import { calendarOf, STANDARD_CALENDAR } from '../../src/core/schedule/calendar';
import { toDate, toDay } from '../../src/core/schedule/days';
import { scheduleOf } from '../../src/core/schedule/schedule';
import { visit } from './browser';
import { openBareGrid } from './interactions';
import { BUILDERS, generatedSite } from './lenses';
import { medians } from './measure';
import { progress } from './options';
import { count, type Report } from './report';
import type { Stage } from './stage';

/** Smaller, for trying the part out. There are half as many links. */
const ROWS = Number(process.env.LENS_BENCH_TIMELINE_ROWS ?? 100_000);
const CHAIN = 50_000;
const [FRAMES, PIXELS_A_FRAME] = [90, 170];
const A_MONDAY = toDay('2027-01-04');

/** An epic's stories take a week each, and epics start in one of four weeks. */
function daysOf(n: number) {
  const [first, step] = [A_MONDAY + 7 * (Math.floor(n / 10) % 4), n % 10];
  return step === 0
    ? { start: first, end: first + 60 }
    : { start: first + 7 * step - 7, end: first + 7 * step - 3 };
}

/** Five for each epic: four among its stories, and one to a story of the epic before or of one far above. */
function linksOf(size: number) {
  return Array.from({ length: size / 10 }, (_, epic) => {
    const [at, other] = [10 * epic, 10 * (epic % 5 ? epic - 1 : Math.floor(epic / 2))];
    return [...[1, 2, 3, 4].map((step) => [at + step, at + step + 1]), [other + 6, at + 8]];
  }).flat();
}

function datedSite(size: number) {
  const file = generatedSite(size);
  const issues = file.issues.map((issue, n) => ({
    ...issue,
    start: toDate(daysOf(n).start),
    due: toDate(daysOf(n).end),
  }));
  const links = linksOf(size).map(([from, to]) => ({
    type: 'Blocks',
    from: issues[from].key,
    to: issues[to].key,
  }));
  return { ...file, issues, links };
}

const frameMs = (frame: Frame, fromRow: number) =>
  frame.locator('.ag-grid-viewport').evaluate(
    async (viewport, [from, frames, step]) => {
      let start = 0;
      for (let n = -5; n < frames; n++) {
        if (n === 0) start = performance.now();
        viewport.scrollTo(0, 34 * from + (n + 5) * step);
        await new Promise(requestAnimationFrame);
      }
      return (performance.now() - start) / frames;
    },
    [fromRow, FRAMES, PIXELS_A_FRAME],
  );

/** In the page: switches the critical path on, then puts a row on it by making its bar longer, and switches it off. */
async function criticalPathMs([row, days]: readonly [string, number]) {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const press = (key: string, held = {}) =>
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, ...held, bubbles: true }));
  const timed = async (key: string) => {
    await painted();
    const start = performance.now();
    press(key);
    await painted();
    return performance.now() - start;
  };
  const switched = await timed('k');
  if (document.querySelector(`${row} [data-critical]`)) throw new Error('The story is critical too soon');
  for (let day = 0; day < days; day++) press('ArrowRight', { ctrlKey: true, shiftKey: true });
  const changed = await timed('Enter');
  if (!document.querySelector(`${row} [data-critical]`)) throw new Error('The story is not critical');
  press('k');
  return { switched, changed };
}

/** Both lenses hold the same issues, so each bar must grow by more than any before it. */
let addedDays = 0;

/** Scrolls with the timeline and without it in turn, so that a slow spell of the machine falls on both. */
async function inBrowser(browser, url: string, size: number, bare) {
  const { page, frame, allMs } = await visit(browser, url);
  await allMs();
  const toggle = () => frame.getByRole('button', { name: 'Timeline', exact: true }).click();
  const rest = async (shown: string) => {
    await frame.locator(shown).first().waitFor({ state: 'attached' });
    await frame
      .locator('footer')
      .filter({ hasNotText: /Saving|Loading/ })
      .waitFor();
    await page.waitForTimeout(2_000);
  };
  await toggle();
  await rest('[data-bar]');

  const times = await medians(async (n) => {
    await frame.locator('.ag-grid-viewport').evaluate((viewport) => viewport.scrollTo(0, 0));
    // Nothing follows these stories, and the one that ends last of all is the critical path.
    const story = `.ag-row[row-index="${[9, 8, 20][n]}"]`;
    await frame.locator(`${story} [data-title]`).click();
    await page.keyboard.press('L');
    await rest('[data-arrow]');
    const withTimeline = await frameMs(frame, Math.floor((size * n) / 10));
    await toggle();
    await rest('.ag-row');
    const without = await frameMs(frame, Math.floor((size * n) / 10));
    await toggle();
    await frame.locator('.ag-grid-viewport').evaluate((viewport) => viewport.scrollTo(0, 0));
    await frame.locator(`${story} [data-title]`).click();
    await rest('[data-bar]');
    const critical = await frame.evaluate(criticalPathMs, [story, (addedDays += 100)] as const);
    await rest('[data-bar]');
    return { ...critical, withTimeline, without, swap: await bare.swapMs() };
  }, 3);
  await page.close();
  return times;
}

function chainMs(size: number) {
  const tasks = Array.from({ length: size }, (_, n) => ({
    id: `${n}`,
    dates: { start: A_MONDAY, end: A_MONDAY },
  }));
  const dependencies = tasks
    .slice(1)
    .map(({ id }, n) => ({ from: `${n}`, to: id, type: 'FS' as const, lag: 0 }));
  const start = performance.now();
  const { chainOf } = scheduleOf({ tasks, dependencies, calendar: calendarOf(STANDARD_CALENDAR) });
  if (chainOf(`${size - 1}`).taskIds.size !== size) throw new Error('The chain is broken');
  return performance.now() - start;
}

export async function judgeTimeline(report: Report, stage: Stage) {
  const chain = await medians(async () => ({ whole: chainMs(CHAIN), quarter: chainMs(CHAIN / 4) }));
  report.within(
    `A chain of ${count(CHAIN)} tasks, task for task, against a quarter of it`,
    chain.whole,
    2,
    4 * chain.quarter,
  );

  const file = datedSite(ROWS);
  const [site, browser] = [await stage.startSite(file), await stage.browser()];
  const server = await serve(() => site.host, await loadAssets(), 0);
  const bare = await openBareGrid(browser, (await stage.baselines()).url, file.issues);
  const measure = async (size: number) => {
    progress(`the timeline of ${size} rows`);
    const lensId = await BUILDERS.generated(site, 'lead', file.issues.slice(0, size));
    await site.call('lead', 'saveExpansion', { lensId, level: 50, toggled: [] });
    await site.clock(60);
    return inBrowser(
      browser,
      `${server.url}${frameData(site.host).modules[0].path}/lens/${lensId}?as=lead`,
      size,
      bare,
    );
  };
  try {
    const [quarter, whole] = [await measure(ROWS / 4), await measure(ROWS)];
    const size = `${count(ROWS)} rows and ${count(file.links.length)} links`;
    report.within(
      `A frame of scrolling with the timeline against one without, ${size}`,
      whole.withTimeline,
      1.5,
      whole.without,
    );
    report.within(
      'That frame against one with a quarter of the rows',
      whole.withTimeline,
      2,
      quarter.withTimeline,
    );
    report.within(
      `Switching the critical path on, against the bare grid, ${size}`,
      whole.switched,
      3,
      whole.swap,
    );
    report.within(
      'From a changed date to the new critical path, against the bare grid',
      whole.changed,
      3,
      whole.swap,
    );
    report.within(
      'That change, row for row, against a quarter of the rows',
      whole.changed,
      2,
      4 * quarter.changed,
    );
  } finally {
    await bare.close();
    await server.close();
  }
}
