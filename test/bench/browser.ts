import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Frame, type Page } from '@playwright/test';

/** Runs in every frame. It notes, on one clock for all frames, when things first show. */
function watch() {
  const now = () => performance.timeOrigin + performance.now();
  const afterPaint = (then) => requestAnimationFrame(() => setTimeout(() => then(now())));
  const when = (holds: () => boolean) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => holds() && (observer.disconnect(), afterPaint(resolve)));
      observer.observe(document, { childList: true, subtree: true, characterData: true });
    });
  const rowsText = () => [...document.querySelectorAll('.ag-row')].map((row) => row.textContent).join();
  const footer = () => document.querySelector('footer')?.textContent ?? '';
  const hasIssues = () => /[A-Z]-\d+/.test(rowsText());
  let inputAt = 0;
  for (const type of ['keydown', 'click']) {
    addEventListener(type, (event) => (inputAt = performance.timeOrigin + event.timeStamp), true);
  }
  Object.assign(window, {
    firstRows: when(hasIssues),
    allRows: when(() => hasIssues() && footer().includes('issue') && !footer().includes('Loading')),
    /** Resolves to the time from the last input, or from now, until the rows on screen have changed and been painted. */
    nextChange(holding = '') {
      const before = rowsText();
      inputAt = now();
      return when(() => ![before, ''].includes(rowsText()) && rowsText().includes(holding)).then(
        (at: number) => at - inputAt,
      );
    },
  });
}

export const launch = () =>
  chromium.launch({ executablePath: process.env.LENS_BROWSER, args: ['--disable-gpu', '--disable-quic'] });

export interface Visit {
  page: Page;
  frame: Frame;
  firstMs: number;
  /** Gzipped, of the app's scripts that were fetched before its first rows showed. */
  scriptKb: () => Promise<number>;
  allMs: () => Promise<number>;
}

/** Opens a page in a fresh profile, so nothing is cached in the browser, and waits for its first rows. */
export async function visit(
  browser: Browser,
  url: string,
  { framed = true, start = undefined } = {},
): Promise<Visit> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(watch);
  const scripts = [];
  page.on('response', (response) => /forge-cdn.*\.js$/.test(response.url()) && scripts.push(response));
  const appFrame = framed
    ? page.waitForEvent('framenavigated', (frame) => frame.url().includes('forge-cdn'))
    : page.mainFrame();
  await page.goto(url, { waitUntil: start ? 'load' : 'commit' });
  await start?.(page);
  const frame = await appFrame;
  const firstAt = await frame.evaluate<number>('firstRows');
  const fetched = [...scripts];
  const startedAt = await page.evaluate(() => performance.timeOrigin);
  return {
    page,
    frame,
    firstMs: firstAt - startedAt,
    allMs: async () => (await frame.evaluate<number>('allRows')) - startedAt,
    scriptKb: async () =>
      (await Promise.all(fetched.map((one) => one.body()))).reduce(
        (sum, body) => sum + gzipSync(body).length,
        0,
      ) / 1_000,
  };
}

/** From `act`'s last key press or click to the changed rows on screen. */
export async function reactionMs(frame: Frame, act: () => Promise<unknown>, holding = '') {
  await frame.evaluate((text) => void (window.reaction = window.nextChange(text)), holding);
  await act();
  return frame.evaluate<number>('reaction');
}

export async function heapMb(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}
