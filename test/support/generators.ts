import { type SiteOptions } from './site';
import { smallSite, startLens } from './small-site';

export const jql = (text: string, more: object = {}) => ({ type: 'jql', jql: text, ...more });
export const ALL = jql('project in (APP, OPS) ORDER BY key');
export const CHILDREN = { type: 'children' };
export const BLOCKERS = { type: 'links', linkType: 'Blocks', direction: 'inward' };

export const blocks = (from: string, to: string) => ({ type: 'Blocks', from, to });

/** `ann`'s lens on the small site with `file` over it, with hand-placed `rows` and generators at the top that have run. */
export async function startGenerated(
  file: object,
  configs: object[],
  { rows = '', ...options }: SiteOptions & { rows?: string } = {},
) {
  const lens = await startLens(rows, { site: smallSite(file), ...options });
  await lens.call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  const generatorIds: string[] = [];
  for (const config of configs) generatorIds.push((await lens.call('addGenerator', { config })).rowId);
  await lens.site.settle();
  /** Changes Jira, lets the events through, and gives what the lens shows then. */
  const after = async (change: object, as?: string) => {
    lens.site.change(change);
    await lens.site.settle();
    return lens.shape(as);
  };
  return { ...lens, generatorIds, after };
}
