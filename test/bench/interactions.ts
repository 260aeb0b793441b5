import type { Browser } from '@playwright/test';
import { flatRow } from './baselines';
import { reactionMs, visit } from './browser';
import { medians } from './measure';
import { count, type Report } from './report';
import type { Stage } from './stage';

/** Opens the bare grid with all its rows in memory. `swapMs` gives it them in another order. */
export async function openBareGrid(browser: Browser, url: string, issues) {
  const { page, frame } = await visit(browser, url, {
    framed: false,
    start: (one) => one.evaluate((rows) => window.show((window.rows = rows)), issues.map(flatRow)),
  });
  const swapMs = async () => {
    await page.evaluate(() => void (window.rows = window.rows.toReversed()));
    return frame.evaluate(
      () => ((window.reaction = window.nextChange()), window.show(window.rows), window.reaction),
    );
  };
  return { swapMs, close: () => page.close() };
}

/**
 * Opens a lens whole, and gives the medians of the times that `act` takes with a person's keys and menus. The bare grid
 * swaps its rows after each round, so that a slow spell of the machine falls on both.
 */
export async function interact(stage: Stage, url: string, act, bare) {
  const { page, frame, allMs } = await visit(await stage.browser(), url);
  await allMs();
  /** Each action starts on a page at rest, with the last one saved and its refresh done. */
  const timed = async (input: () => Promise<unknown>, holding?: string) => {
    await page.waitForTimeout(300);
    await frame
      .locator('footer')
      .filter({ hasNotText: /Saving|Loading/ })
      .waitFor();
    return reactionMs(frame, input, holding);
  };
  // A view is saved after a pause, and its hint brings one more call.
  const rest = () => page.waitForTimeout(1_500).then(() => stage.quiet());
  const times = await medians(async (n) => ({
    ...(await act({ page, frame, timed, rest }, n)),
    swapMs: await bare.swapMs(),
  }));
  await page.close();
  return times;
}

async function arrangeAndEdit({ page, frame, timed, rest }, n: number) {
  const row = (index: number) => frame.locator(`.ag-row[row-index="${index}"] [data-title]`);
  const key = (name: string, holding?: string) => timed(() => page.keyboard.press(name), holding);
  await row(0).click();
  const times = {
    Collapse: await key('ArrowLeft'),
    Expand: await key('ArrowRight'),
    'Collapse all': await key('-'),
    'Expand all': await key('+'),
  };
  // Two closed folders change places; then an open one passes another, 50 rows down.
  for (const name of ['ArrowLeft', 'ArrowDown', 'ArrowLeft', 'ArrowUp']) await page.keyboard.press(name);
  times['Move'] = await key('Alt+Shift+ArrowDown');
  await rest();
  await key('+');
  times['Move and scroll to it'] = await key('Alt+Shift+ArrowDown');
  await rest();
  await frame.locator('.ag-grid-viewport').evaluate((viewport) => viewport.scrollTo(0, 0));
  return { ...times, Edit: await editSummary({ page, frame, timed, rest }, `Edited ${n}`) };
}

export async function editSummary({ page, frame, timed, rest }, text: string) {
  await frame.locator('.ag-row[row-index="1"] [data-title]').click();
  await page.keyboard.press('F2');
  await frame.getByRole('textbox', { name: 'Summary' }).fill(text);
  const ms = await timed(() => page.keyboard.press('Enter'), text);
  await rest();
  return ms;
}

async function sortGroupAndFilter({ frame, timed, rest }) {
  const button = (name: string) => frame.getByRole('button', { name, exact: true });
  const header = (name: string) => frame.getByRole('columnheader', { name }).getByText(name);
  const once = async (input: () => Promise<unknown>) => {
    const ms = await timed(input);
    await timed(() => button('Reset').click());
    await rest();
    return ms;
  };
  const times = {
    'Sort by assignee': await once(() => header('Assignee').click()),
    'Sort by summary': await once(() => header('Work').click()),
  };
  await button('Quick filters').click();
  const unresolved = frame.getByRole('menuitemcheckbox', { name: 'Unresolved' });
  await unresolved.waitFor();
  const filter = await once(() => unresolved.click());
  await header('Status').click({ button: 'right' });
  const group = frame.getByRole('menuitem', { name: 'Group by this field' });
  await group.waitFor();
  return { ...times, Filter: filter, Group: await once(() => group.click()) };
}

export async function judgeInteractions(report: Report, stage: Stage) {
  const browser = await stage.browser();
  const bare = await openBareGrid(browser, (await stage.baselines()).url, (await stage.data()).issues);
  for (const [kind, act, times] of [
    ['hand-placed', arrangeAndEdit, 1],
    ['generated', sortGroupAndFilter, 3],
  ] as const) {
    const lens = await stage.lens(kind);
    const url = await stage.urlOf(lens);
    const { swapMs, ...reactions } = await stage.withLatency(() => interact(stage, url, act, bare));
    for (const [name, ms] of Object.entries(reactions))
      report.within(`${name}, ${count(lens.rows)} ${kind}, against the bare grid`, ms, times, swapMs);
  }
  await bare.close();
}
