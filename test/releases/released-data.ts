import { openSchedule } from '../../sandbox/rows/schedule';
import { shapeOf } from '../support/small-site';

async function planningOf(site, as, lensId) {
  const plan = await site.call(as, 'getPlan', { lensId });
  const baselines = await Promise.all(
    plan.baselines.map(({ id: baselineId }) => site.call(as, 'getBaseline', { lensId, baselineId })),
  );
  const { rows } = await site.rows(as, lensId, { cells: true });
  const schedule = await openSchedule(site.host, { as, lensId });
  return { plan, baselines, schedule, cells: rows.map(({ cells }) => cells) };
}

/** All that people can see of a site's lenses, to be the same in every later release. */
export async function whatPeopleSee(site) {
  const seen = [];
  for (const as of ['ann', 'bob']) {
    for (const { id: lensId, name, description, level, favourite, owner } of (
      await site.call(as, 'listLenses')
    ).lenses) {
      const { rows, wire } = await site.rows(as, lensId);
      const { views, view, expansion, history } = wire[0].data;
      const { file } = await site.call(as, 'exportLens', { lensId });
      const audit =
        level === 'control'
          ? (await site.call(as, 'listAudit', { lensId })).entries.map(({ action }) => action)
          : [];
      const generators = file.rows.filter((row) => row.generator);
      seen.push({
        as,
        name,
        description,
        level,
        favourite,
        owner: owner.name,
        rows: shapeOf(rows),
        generators,
        views,
        view,
        expansion,
        history,
        audit,
        ...(view.saved.timeline && (await planningOf(site, as, lensId))),
      });
    }
    seen.push((await site.call(as, 'listTrash')).lenses.map(({ name }) => name));
    seen.push((await site.call(as, 'listAnnouncements')).announcements.map(({ message }) => message));
  }
  return [...seen, await site.call('admin', 'getSettings')];
}
