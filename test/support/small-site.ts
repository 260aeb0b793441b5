import { startSite, type SiteOptions, type TestSite } from './site';
import { smallSite } from './small-site-file';

export * from './small-site-file';

/** Rows as `Folder{APP-1,APP-2},APP-3`. */
export function shapeOf(rows: { depth: number; key?: string; title?: string }[]) {
  let depth = 0;
  const text = rows.map((row, at) => {
    const joint = row.depth > depth ? '{' : '}'.repeat(depth - row.depth) + (at > 0 ? ',' : '');
    depth = row.depth;
    return joint + (row.key ?? row.title);
  });
  return text.join('') + '}'.repeat(depth);
}

/** A new lens with the rows of `shape`. `row` gives each row's id by its key or name. */
export async function buildLens(site: TestSite, owner: string, shape = '', name = 'Plan') {
  const { id: lensId } = await site.call(owner, 'createLens', { name });
  const row: Record<string, string> = {};
  const path: string[] = [];
  let last = '';
  for (const token of shape.match(/[{}]|[^{},]+/g) ?? []) {
    const place = { lensId, parentId: path.at(-1) };
    if (token === '{') path.push(last);
    else if (token === '}') path.pop();
    else if (/^[A-Z]+-\d+$/.test(token)) {
      last = row[token] = (await site.call(owner, 'addIssues', { ...place, keys: [token] })).rowIds[0];
    } else last = row[token] = (await site.call(owner, 'addFolder', { ...place, name: token })).rowId;
  }
  return {
    lensId,
    row,
    shape: async (as = owner) => shapeOf((await site.rows(as, lensId)).rows),
    /** A resolver's data, called on this lens. */
    call: (resolver, payload = {}, as = owner) => site.call(as, resolver, { lensId, ...payload }),
    /** A resolver's envelope, called on this lens. */
    invoke: (resolver, payload = {}, as = owner) => site.invoke(as, resolver, { lensId, ...payload }),
  };
}

/** The small site with one lens of `ann`'s. */
export async function startLens(shape = '', options: SiteOptions = {}) {
  const site = await startSite({ site: smallSite(), ...options });
  return { site, ...(await buildLens(site, 'ann', shape)) };
}
