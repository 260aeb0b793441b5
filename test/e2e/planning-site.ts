import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { expect } from '../support/browser';
import { issue, smallSite } from '../support/small-site-file';
import { buildLens, LensPage } from './lens-page';

const dated = (key: string, summary: string, start: number, due: number) =>
  issue(key, { summary, start: `2027-01-0${start}`, due: `2027-01-0${due}` });
const blocks = (from: number, to: number) => ({ type: 'Blocks', from: `APP-${from}`, to: `APP-${to}` });

/** Four tasks that all start on Monday 4 January 2027. The first blocks the next two, which both block the last. */
export const PLAN_SITE = smallSite({
  issues: [
    dated('APP-1', 'Design the checkout', 4, 6),
    dated('APP-2', 'Write the <b>help</b> pages', 4, 5),
    dated('APP-3', 'Build the checkout', 4, 7),
    dated('APP-4', 'Release', 4, 4),
  ],
  links: [blocks(1, 2), blocks(1, 3), blocks(2, 4), blocks(3, 4)],
  fields: [
    { id: 'customfield_10701', name: 'Target start', type: 'targetStart' },
    { id: 'customfield_10702', name: 'Target end', type: 'targetEnd' },
  ],
});

/** Days of January, as Jira has them. */
export const datesIn = (site) =>
  site.jira
    .site()
    .issues.map(({ start, due }) => `${+start.slice(8)}-${+due.slice(8)}`)
    .join(' ');

export const linksIn = (site) =>
  site.jira
    .site()
    .links.map(({ from, to }) => `${from.slice(4)}>${to.slice(4)}`)
    .sort()
    .join(' ');

/** A lens of `ann`'s that opens on its timeline. `bob` may view it. */
export async function buildPlan(site) {
  const { lensId, rowIds } = await buildLens(site, 'ann', 'APP-1 APP-2 APP-3 APP-4');
  const call = (name, payload = {}) => site.call('ann', name, { lensId, ...payload });
  const config = {
    ...STANDARD_VIEW,
    columns: STANDARD_VIEW.columns.slice(0, 1),
    timeline: { shown: true, zoom: 'fit' },
  };
  const { id: viewId } = await call('createView', { name: 'Roadmap', config });
  await call('setDefaultView', { viewId });
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'view' });
  return { lensId, rowIds, call };
}

export class PlanPage extends LensPage {
  readonly dialog = this.app.getByRole('dialog');
  readonly ghosts = this.grid.locator('[data-ghost]');

  async loaded() {
    await expect(this.grid.locator('[data-bar]')).toHaveCount(4);
    return this;
  }

  async fromPlanMenu(item: string) {
    await this.button('Plan').click();
    await this.app.getByRole('menuitem', { name: item }).click();
  }

  inDialog(name: string) {
    return this.dialog.getByRole('button', { name, exact: true });
  }

  field(name: string) {
    return this.dialog.getByRole('textbox', { name });
  }

  async choose(label: string, option: string) {
    await this.dialog.getByRole('combobox', { name: label }).fill(option);
    await this.app.getByRole('option', { name: option }).first().click();
  }
}
