import type { Browser } from '@playwright/test';
import { flatRow } from './baselines';
import { reactionMs, visit } from './browser';
import { medians } from './measure';

/** How many times the bare grid's swap each may take. */
export const INTERACTIONS = {
  Collapse: 1,
  Expand: 1,
  'Collapse all': 1,
  'Expand all': 1,
  Move: 1,
  'Move off the screen, which follows': 1,
  Edit: 1,
  Sort: 3,
  Group: 3,
  Filter: 3,
};

/** The bare grid, with all its rows in memory, is given them in another order. */
export async function bareSwapMs(browser: Browser, url: string, issues) {
  const { page, frame } = await visit(browser, url, {
    framed: false,
    start: (one) => one.evaluate((rows) => window.show((window.rows = rows)), issues.map(flatRow)),
  });
  const { ms } = await medians(async () => {
    await page.evaluate(() => void (window.rows = window.rows.toReversed()));
    return {
      ms: await frame.evaluate(
        () => ((window.reaction = window.nextChange()), window.show(window.rows), window.reaction),
      ),
    };
  });
  await page.close();
  return ms;
}

/** On a hand-placed lens, by the keys and menus that a person would use. */
export async function interact(browser: Browser, url: string) {
  const { page, frame, allMs } = await visit(browser, url);
  await allMs();
  const row = (index: number) => frame.locator(`.ag-row[row-index="${index}"] [data-title]`);
  const button = (name: string) => frame.getByRole('button', { name, exact: true });
  /** Each action starts on a page at rest, with the last one saved and its refresh done. */
  const timed = async (act: () => Promise<unknown>, holding?: string) => {
    await page.waitForTimeout(300);
    await frame
      .locator('footer')
      .filter({ hasNotText: /Saving|Loading/ })
      .waitFor();
    return reactionMs(frame, act, holding);
  };
  const key = (name: string, holding?: string) => timed(() => page.keyboard.press(name), holding);
  const rest = () => page.waitForTimeout(3_000);
  const headerMenu = async (column: string, item: string) => {
    await frame.getByRole('columnheader', { name: column }).click({ button: 'right' });
    const chosen = frame.getByRole('menuitem', { name: item, exact: true });
    await chosen.waitFor();
    return timed(() => chosen.click());
  };
  const reset = () => timed(() => button('Reset').click()).then(rest);

  const arranging = await medians(async (n) => {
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
    times['Move off the screen, which follows'] = await key('Alt+Shift+ArrowDown');
    await rest();
    await frame.locator('.ag-grid-viewport').evaluate((viewport) => viewport.scrollTo(0, 0));
    await row(1).click();
    await page.keyboard.press('F2');
    await frame.getByRole('textbox', { name: 'Summary' }).fill(`Edited ${n}`);
    times['Edit'] = await key('Enter', `Edited ${n}`);
    await rest();
    return times;
  });
  const viewing = await medians(async () => {
    const Sort = await timed(() =>
      frame.getByRole('columnheader', { name: 'Assignee' }).getByText('Assignee').click(),
    );
    await reset();
    const Group = await headerMenu('Status', 'Group by this field');
    await reset();
    const Filter = await timed(() => button('Unresolved').click());
    await reset();
    return { Sort, Group, Filter };
  });
  await page.close();
  return { ...arranging, ...viewing };
}
