import { LensLoader } from '../../static/client/lens-loader';
import { billed, medians } from './measure';
import { as } from './options';
import { count, type Report } from './report';
import { KINDS, type Stage } from './stage';

/** What an open page's call costs after one issue's summary has changed in Jira. */
export async function judgeFollowing(report: Report, stage: Stage) {
  const [site, { issues }] = [await stage.site(), await stage.data()];
  const [{ id }] = issues.slice(1);
  const lenses = [];
  for (const kind of KINDS) lenses.push(await stage.lens(kind, 500), await stage.lens(kind));
  await site.call(as, 'recheckAccess');
  const pages = lenses.map(
    ({ lensId }) =>
      new LensLoader((name, payload) => site.call(as, name, payload), lensId, { follows: true }),
  );
  for (const page of pages) await page.load();
  const costs = await medians(async (n) => {
    const summary = `Followed ${n}`;
    site.change({ issues: [{ id, summary }] });
    await site.settle(10);
    const figures = {};
    for (const [at, page] of pages.entries()) {
      const { sqlStatements, functionMs } = await stage.withLatency(() =>
        billed(site, async () => {
          if ((await page.catchUp()).issues.get(id)?.fields.summary !== summary)
            throw new Error('The change did not arrive.');
        }),
      );
      Object.assign(figures, { [`sql ${at}`]: sqlStatements, [`ms ${at}`]: functionMs });
    }
    return figures;
  });
  for (const at of [1, 3]) {
    const named = `${count(lenses[at].rows)} ${lenses[at].kind}`;
    report.atMost(`A page takes in one changed field: SQL statements, ${named}`, costs[`sql ${at}`], 4, '');
    report.within(
      `A page takes in one changed field: function time, ${named}, against 500`,
      costs[`ms ${at}`],
      2,
      costs[`ms ${at - 1}`],
    );
  }
}
