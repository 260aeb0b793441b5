import { LensLoader } from '../../../static/client/lens-loader';
import { shapeOf } from '../../support/small-site';
import type { TestSite } from '../../support/site';

/** An open page that asks what is new only when told to. */
export async function openPage(site: TestSite, as: string, lensId: string) {
  const calls = [];
  const invoke = async (name, payload) => {
    const data = await site.call(as, name, payload);
    calls.push({ name, payload, data });
    return data;
  };
  const loader = new LensLoader(invoke, lensId, { follows: true });
  const shown = ({ rows, issues, ...loaded }) => {
    const listed = rows.filter(({ kind }) => kind !== 'generator');
    return {
      ...loaded,
      shape: shapeOf(
        listed.map(({ depth, issueId, name }) => ({ depth, key: issues.get(issueId)?.key, title: name })),
      ),
      titles: listed.map(({ issueId, name }) => name ?? issues.get(issueId)?.fields.summary),
    };
  };
  const first = shown(await loader.load());
  /** What the page shows afterwards, with the calls that it made and what they cost. */
  const catchUp = async () => {
    const [from, before] = [calls.length, site.meters()];
    const loaded = shown(await loader.catchUp());
    const spent = Object.entries(site.meters()).map(([name, total]) => [name, total - before[name]]);
    const made = calls.slice(from);
    return { ...loaded, made, names: made.map(({ name }) => name), cost: Object.fromEntries(spent) };
  };
  return { first, catchUp };
}
