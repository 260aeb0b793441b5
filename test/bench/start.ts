import { visit } from './browser';
import { medians, metered } from './measure';
import { as } from './options';
import type { Report } from './report';
import { KINDS, type Stage } from './stage';

/** A small lens against the least that any page in the frame could take. The two take turns. */
export async function judgeStart(report: Report, stage: Stage) {
  const [site, browser, { framedUrl }] = [await stage.site(), await stage.browser(), await stage.baselines()];
  const firstRows = async (url: string) => {
    const { page, firstMs } = await visit(browser, url);
    await page.close();
    return { firstMs };
  };
  for (const kind of KINDS) {
    const url = await stage.urlOf(await stage.lens(kind, 500));
    await firstRows(url);
    const { firstMs, bareMs, sqlStatements } = await stage.withLatency(() =>
      medians(async () => ({
        bareMs: (await firstRows(`${framedUrl}?as=${as}`)).firstMs,
        ...(await metered(site, () => firstRows(url))),
      })),
    );
    report.atMost(`SQL statements to open, 500 ${kind}`, sqlStatements, 10, '');
    report.within(`First rows, cached, 500 ${kind}, against a bare grid with one call`, firstMs, 1.3, bareMs);
  }
}
