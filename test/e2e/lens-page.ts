import type { FrameLocator, Locator, Page } from '@playwright/test';
import { test as base, expect, type Visit } from '../support/browser';
import type { TestSite } from '../support/test-site';

type Side = 'before' | 'into' | 'after';

const DOWN_THE_ROW = { before: 0.12, into: 0.5, after: 0.88 };

/** An open lens, as a person uses it. A row goes by its issue's key or its folder's name. */
export class LensPage {
  readonly grid;
  readonly footer;

  constructor(
    readonly page: Page,
    readonly app: FrameLocator,
    readonly lensId: string,
  ) {
    this.grid = app.getByRole('treegrid');
    this.footer = app.locator('footer');
  }

  row(name: string) {
    return this.grid.getByRole('row').filter({ has: this.app.getByText(name, { exact: true }) });
  }

  button(name: string | RegExp) {
    return this.app.getByRole('button', { name, exact: true });
  }

  /** The rows on screen by their ARIA levels, as `a{b c} d`. A closed row ends in `+`. */
  private tree(without?: Locator) {
    return this.grid
      .locator('[role=row][aria-level]')
      .filter({ hasNot: without })
      .evaluateAll((rows) => {
        let text = '';
        let level = 1;
        for (const row of rows) {
          const now = Number(row.ariaLevel);
          text += now > level ? '{' : `${'}'.repeat(level - now)} `;
          text +=
            (row.querySelector('a, [data-title]')?.textContent ?? '?') +
            (row.ariaExpanded === 'false' ? '+' : '');
          level = now;
        }
        return text.trim() + '}'.repeat(level - 1);
      });
  }

  expectTree(tree: string) {
    return expect.poll(() => this.tree()).toBe(tree);
  }

  /** The tree without its generators' own rows. */
  expectIssues(tree: string) {
    return expect.poll(() => this.tree(this.app.getByRole('img', { name: 'Generator' }))).toBe(tree);
  }

  expectSelected(...names: string[]) {
    return expect(this.grid.getByRole('row', { selected: true }))
      .toContainText(names)
      .then(() => expect(this.grid.getByRole('row', { selected: true })).toHaveCount(names.length));
  }

  expectKeyboardOn(name: string) {
    return expect(this.row(name).locator('[role=gridcell]:focus')).toBeVisible();
  }

  expectSaved() {
    return expect(this.footer).not.toContainText('Saving');
  }

  click(name: string, ...modifiers: ('Shift' | 'ControlOrMeta')[]) {
    return this.row(name).locator('[data-title]').click({ modifiers });
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  toggle(name: string) {
    return this.row(name)
      .getByRole('button', { name: /^(Expand|Collapse)$/ })
      .click();
  }

  async chooseFromMenu(name: string, item: string) {
    await this.row(name).locator('[data-title]').click({ button: 'right' });
    await this.app.getByRole('menuitem', { name: item, exact: true }).click();
  }

  async expandTo(item: string) {
    await this.app.getByRole('button', { name: 'Expand', expanded: false }).first().click();
    await this.app.getByRole('menuitem', { name: item }).click();
  }

  /** From the title bar's menu: `New folder`, `Create issue`, or a kind of generator. */
  async add(item: string) {
    await this.button('More ways to add').click();
    await this.app.getByRole('menuitem', { name: item }).click();
  }

  /** Opens the line into which the generators at the top of the lens fold. */
  showGenerators() {
    return this.app.getByRole('button', { name: /^\d+ generators?/, expanded: false }).click();
  }

  private async withQuickFilter(name: string, act: (item: Locator) => Promise<void>) {
    await this.button(/^Quick filters/).click();
    await act(this.app.getByRole('menuitemcheckbox', { name }));
    await this.press('Escape');
  }

  toggleQuickFilter(name: string) {
    return this.withQuickFilter(name, (item) => item.click());
  }

  expectQuickFilter(name: string, checked: boolean) {
    return this.withQuickFilter(name, (item) => expect(item).toBeChecked({ checked }));
  }

  async nameFolder(name: string) {
    await expect(this.app.getByRole('textbox', { name: 'Folder name' })).toBeFocused();
    await this.page.keyboard.insertText(name);
    await this.press('Enter');
  }

  async pasteText(text: string) {
    await this.page.context().grantPermissions(['clipboard-write']);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.press('ControlOrMeta+V');
  }

  async pointAt(name: string, side: Side) {
    const box = (await this.row(name).boundingBox())!;
    await this.page.mouse.move(box.x + box.width * 0.4, box.y + box.height * DOWN_THE_ROW[side], {
      steps: 3,
    });
  }

  /** Leaves the mouse button down. */
  async dragOver(name: string, side: Side, target: string) {
    await this.pointAt(name, 'into');
    await this.page.mouse.down();
    await this.pointAt(target, side);
  }

  async drag(name: string, side: Side, target: string) {
    await this.dragOver(name, side, target);
    await this.page.mouse.up();
  }
}

/** Builds `a{b APP-1} c` through the resolvers: a word like a key is an issue, any other a folder. */
export async function buildLens(site: TestSite, as: string, tree: string) {
  const { id: lensId } = await site.call(as, 'createLens', { name: 'Launch plan' });
  const rowIds: Record<string, string> = {};
  const path: string[] = [];
  let last = '';
  for (const word of tree.match(/[^\s{}]+|[{}]/g) ?? []) {
    const place = { lensId, parentId: path.at(-1) };
    if (word === '{') path.push(last);
    else if (word === '}') path.pop();
    else if (/-\d+$/.test(word))
      last = rowIds[word] = (await site.call(as, 'addIssues', { ...place, keys: [word] })).rowIds[0]!;
    else last = rowIds[word] = (await site.call(as, 'addFolder', { ...place, name: word })).rowId;
  }
  return { lensId, rowIds };
}

const SUMMARIES = ['Sign in with a passkey', 'Reset a password', 'Export <b>invoices</b>'];

/** One person, and the issues APP-1 to APP-650: more than come with an outline. */
export const GRID_SITE = {
  users: [{ id: 'dev', name: 'Demo Developer' }],
  projects: [{ id: '100', key: 'APP', name: 'App', browse: ['user:dev'], edit: ['user:dev'] }],
  issueTypes: [{ name: 'Story', level: 0 }],
  statuses: [{ name: 'In Progress', category: 'indeterminate' as const }],
  priorities: ['High'],
  issues: Array.from({ length: 650 }, (_, at) => ({
    id: `${10_001 + at}`,
    key: `APP-${at + 1}`,
    type: 'Story',
    summary: SUMMARIES[at] ?? `Task number ${at + 1}`,
    status: 'In Progress',
    priority: 'High',
    assignee: 'dev',
  })),
};

type OpenLens = (tree: string, visit?: Visit) => Promise<LensPage & { rowIds: Record<string, string> }>;

export const test = base.extend<{ openLens: OpenLens }>({
  siteOptions: { site: GRID_SITE },
  openLens: ({ site, open, page }, use) =>
    use(async (tree, visit) => {
      const { lensId, rowIds } = await buildLens(site, 'dev', tree);
      await site.call('dev', 'saveExpansion', { lensId, level: 50, toggled: [] });
      const app = await open({ as: 'dev', path: `/lens/${lensId}`, ...visit });
      await expect(app.getByRole('heading', { name: 'Launch plan' })).toBeVisible();
      return Object.assign(new LensPage(page, app, lensId), { rowIds });
    }),
});
