import { expect } from '../support/browser';
import { test as base, GRID_SITE, type LensPage } from './lens-page';

/** The 4th is a Monday, and today is not among these days. */
export const january = (day: number) => `2038-01-${String(day).padStart(2, '0')}`;
/** Pixels for a day, when so few are fitted. */
const DAY = 32;

const issue = (number, summary, days = [], more = {}) => ({
  ...{ id: `${10_000 + number}`, key: `APP-${number}`, type: 'Story', summary, status: 'Open' },
  ...(days.length > 0 && { start: january(days[0]), due: january(days[1]) }),
  ...more,
});
const blocks = (from, to) => ({ type: 'Blocks', from: `APP-${from}`, to: `APP-${to}` });
const ODD_SUMMARY = '<script>&"\u0007';

const SITE = {
  users: [...GRID_SITE.users, { id: 'ann', name: 'Ann Demo' }],
  projects: [
    {
      ...GRID_SITE.projects[0],
      ...{ browse: ['user:dev', 'user:ann'], versions: ['2.0'], releaseDates: { '2.0': january(15) } },
    },
  ],
  sprints: [
    {
      id: 1,
      name: 'Sprint 1',
      state: 'active',
      start: `${january(11)}T09:00:00Z`,
      end: `${january(15)}T17:00:00Z`,
    },
  ],
  issues: [
    issue(1, 'Launch', [4, 11], { type: 'Epic' }),
    issue(2, 'Design', [4, 6], { parent: 'APP-1' }),
    issue(3, 'Build', [7, 12], { parent: 'APP-1', fixVersions: ['2.0'] }),
    issue(4, 'Ship', [12, 14]),
    issue(5, ODD_SUMMARY, [], { sprints: [1] }),
    issue(6, 'Undated'),
    issue(7, 'Hen', [5, 6]),
    issue(8, 'Egg', [7, 8]),
    ...Array.from({ length: 220 }, (_, at) => issue(9 + at, `Step ${at}`, [4 + (at % 5), 4 + (at % 5)])),
  ],
  links: [blocks(2, 3), blocks(3, 4), blocks(7, 8), blocks(8, 7), blocks(150, 152)],
};

export const PLAN = 'Work{APP-1{APP-2 APP-3} APP-4} APP-5 APP-6 APP-7 APP-8';

export function timelineOf(lens: LensPage) {
  const { page, app } = lens;
  const lane = (name: string) => lens.row(name).locator('[col-id=lanes]');
  const centreOf = async (name: string, part: string) => {
    await lane(name).hover({ position: { x: 10, y: 4 } });
    const { x, y, width, height } = (await lane(name).locator(part).boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  };
  /** Leaves the mouse button down. */
  const hold = async (from, to) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
  };
  return {
    lane,
    centreOf,
    hold,
    arrows: (look = '') => app.locator(look ? `[data-arrow=${look}]` : '[data-arrow]'),
    expectSaid: (name: string, text: string | RegExp) =>
      expect(lane(name).getByRole('img')).toHaveAccessibleName(text),
    async drag(name: string, grip: string, days: number, beforeDrop = async () => {}) {
      const from = await centreOf(name, `[data-grip=${grip}]`);
      await hold(from, { ...from, x: from.x + days * DAY });
      await beforeDrop();
      await page.mouse.up();
    },
    async choose(menu: string | RegExp, item: string) {
      await lens.button(menu).click();
      await app.getByRole('menu').getByText(item, { exact: true }).click();
      if (await app.getByRole('menuitemcheckbox').first().isVisible()) await lens.press('Escape');
    },
    async show() {
      await lens.button('Timeline').click();
      await expect(app.locator('[data-bar]').first()).toBeAttached();
      await this.choose(/^Zoom/, 'Fit to the plan');
    },
  };
}

export const test = base.extend<{ expectDates: (dates: Record<string, string>) => Promise<void> }>({
  siteOptions: { site: SITE },
  /** What Jira has, as days of the month. */
  expectDates: ({ site }, use) =>
    use((dates) => {
      const daysOf = (wanted: string) => {
        const { start, due } = site.jira.site().issues.find(({ key }) => key === wanted);
        return start || due ? `${Number(start?.slice(8))}-${Number(due?.slice(8))}` : '';
      };
      return expect
        .poll(() => Object.fromEntries(Object.keys(dates).map((key) => [key, daysOf(key)])))
        .toEqual(dates);
    }),
});
