import { expect, it } from 'vitest';
import { textOf } from '../../support/interceptors';
import { ALL, startGenerated } from '../../support/generators';
import { blocks, dated, january, openTimeline } from './planned';

it('moves 1,000 issues within Jira’s limits', { timeout: 180_000 }, async () => {
  const issues = Array.from({ length: 1_001 }, (_, at) => dated(`APP-${at + 1}`, 4, 5));
  const links = issues.slice(1).map(({ key }, at) => blocks(`APP-${at < 50 ? 1 : 2 + (at % 50)}`, key));
  const { site, lensId } = await startGenerated({ issues, links }, [ALL]);
  const { schedule, close } = await openTimeline(site, 'bob', lensId);
  const { moves } = schedule.current().schedule.reschedule();
  expect(moves).toHaveLength(1_000);

  site.holdEvents();
  const writes = [];
  let [running, mostAtOnce] = [0, 0];
  site.intercept(async (call, next) => {
    if (call.kind !== 'jira' || call.method !== 'PUT') return next();
    // The stand-in has no limit on bursts, so now and then it answers as Jira does at one.
    if (writes.push(textOf(call)) % 250 === 0) return { status: 429, headers: { 'retry-after': '1' } };
    mostAtOnce = Math.max(mostAtOnce, ++running);
    await new Promise((resolve) => setImmediate(resolve));
    return next().finally(() => running--);
  });
  const [before, progress] = [site.meters(), []];
  const outcomes = await schedule.move(moves, undefined, { onProgress: (all) => progress.push(all.length) });

  expect(outcomes.filter(({ refusal }) => refusal)).toEqual([]);
  expect(site.jira.site().issues.filter(({ start }) => start === january(4))).toHaveLength(1);
  expect(schedule.current().schedule.conflicts).toEqual([]);
  expect(progress.length).toBeGreaterThanOrEqual(10);
  // Each issue is written once, but for the four that were told to wait.
  expect([writes.length, new Set(writes).size]).toEqual([1_004, 1_000]);
  // An issue takes three round trips, so five at once stay under Jira's 50 writes a second while a trip takes over 34 ms.
  expect(mostAtOnce).toBeLessThanOrEqual(5);
  // The smallest hourly allowance is 65,000.
  expect(site.meters().jiraPoints - before.jiraPoints).toBeLessThan(10_000);
  expect(site.violations()).toEqual([]);
  close();
});
