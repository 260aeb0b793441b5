import { expect } from '../support/browser';
import { test as base, GRID_SITE, type LensPage } from './lens-page';

const custom = (number, name, type, options = undefined) => ({
  id: `customfield_${number}`,
  name,
  type,
  options,
});
const issue = (key, id, fields = {}) => ({
  id: `${id}`,
  key,
  type: 'Story',
  summary: `Summary of ${key}.`,
  status: 'Open',
  ...fields,
});
const everyone = ['user:dev', 'user:ann'];

const SITE = {
  users: [...GRID_SITE.users, { id: 'ann', name: 'Ann Demo' }],
  projects: [
    { ...GRID_SITE.projects[0], browse: everyone, components: ['Web', 'API'], versions: ['1.0', '2.0'] },
    { id: '200', key: 'OPS', name: 'Operations', browse: everyone, edit: [] },
  ],
  sprints: ['closed', 'active', 'future'].map((state, at) => ({
    id: at + 1,
    name: `Sprint ${at + 1}`,
    state,
  })),
  fields: [
    custom(20001, 'Launch', 'datetime'),
    custom(20002, 'Risk', 'select', ['Low', 'Severe']),
    custom(20003, 'Regions', 'multiselect', ['Asia', 'Europe']),
    custom(20004, 'Reviewers', 'users'),
  ],
  issues: [
    issue('APP-1', 10_001, { sprints: [1], due: '2027-03-01', description: `${'Long. '.repeat(60)}End` }),
    issue('APP-2', 10_002, { type: 'Epic' }),
    ...Array.from({ length: 43 }, (_, at) => issue(`APP-${at + 3}`, 10_003 + at, { labels: ['old'] })),
    issue('OPS-1', 20_001),
  ],
};

interface Editing extends LensPage {
  inJira: (key: string) => Record<string, unknown>;
  expectInJira: (key: string, fields: Record<string, unknown>) => Promise<void>;
  cell: (key: string, column: string) => ReturnType<LensPage['row']>;
  /** Double-clicks a cell and waits for its editor to have the keyboard. */
  edit: (key: string, column: string) => Promise<void>;
  /** Types into the list that has the keyboard, and takes the option. */
  pick: (option: string) => Promise<void>;
  dialog: ReturnType<LensPage['row']>;
}

/** `openEditing` opens a lens whose view has these columns: field ids, or whole columns. */
export const test = base.extend<{ openEditing: (tree: string, columns: unknown[]) => Promise<Editing> }>({
  siteOptions: { site: SITE },
  openEditing: ({ site, openLens, page }, use) =>
    use(async (tree, columns) => {
      const lens = await openLens(tree);
      const { lensId } = lens;
      const { view } = await site.call('dev', 'openLens', { lensId });
      const shown = columns.map((field) =>
        typeof field === 'string' ? { kind: 'field', id: field, field } : field,
      );
      const config = { ...view.saved, columns: [view.saved.columns[0], ...shown] };
      await site.call('dev', 'updateView', { lensId, viewId: view.id, version: view.version, config });
      await page.reload();
      const inJira = (key) => site.jira.site().issues.find((one) => one.key === key);
      const cell = (key, column) =>
        lens.row(key).locator(`[col-id="${column === 'tree' ? column : `column-${column}`}"]`);
      const dialog = lens.app.getByRole('dialog');
      return Object.assign(lens, {
        inJira,
        cell,
        dialog,
        expectInJira: (key, fields) => expect.poll(() => inJira(key) ?? {}).toMatchObject(fields),
        edit: async (key, column) => {
          await cell(key, column).dblclick();
          await expect(dialog.locator(':is(input, textarea):focus')).toBeAttached();
        },
        pick: async (option) => {
          await page.keyboard.insertText(option);
          await expect(lens.app.getByRole('option').first()).toContainText(option);
          await lens.press('Enter');
        },
      });
    }),
});
