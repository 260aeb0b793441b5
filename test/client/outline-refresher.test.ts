import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { MINUTE, pause } from '../../src/contract/time';
import { OutlineRefresher } from '../../static/client/outline-refresher';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** `loads` holds the time at which each load began. */
function start(conditions, loadMs = 0) {
  const loads = [];
  const refresher = new OutlineRefresher(async () => {
    loads.push(Date.now());
    if (loadMs) await pause(loadMs);
  });
  refresher.update(conditions);
  return { refresher, loads };
}

it('waits out the gap after each hint, also one that comes during the wait or the load', async () => {
  const { refresher, loads } = start({ live: true }, 100);
  for (const ms of [400, 550, 5_000]) {
    refresher.hint();
    await pass(ms);
  }
  expect(loads).toEqual([500, 900, 1_450]);
});

it.each([
  ['hints are heard', { live: true }, 0, [300_000]],
  ['they are not', { live: false }, 0, [30_000, 60_000]],
  ['the lens is slow to load', { live: false }, 3_000, [30_000, 153_000]],
  ['a run goes on', { live: true, run: { state: 'running' } }, 0, [1_500, 3_000]],
  ['a run waits', { live: true, run: { state: 'waiting', resumesAt: 90_000 } }, 0, [90_000, 120_000]],
])('polls at its own pace when %s', async (_, conditions, loadMs, expected) => {
  const { loads } = start(conditions, loadMs);
  await pass(6 * MINUTE);
  expect(loads.slice(0, 2)).toEqual(expected);
});

it("keeps to its own moment in the server's round, however many hints come, and misses none", async () => {
  const { refresher, loads } = start({ live: true, everyMs: 10_000, phase: 0.25 });
  for (let n = 0; n < 8; n++) {
    refresher.hint();
    await pass(2_000);
  }
  await pass(MINUTE);
  expect(loads).toEqual([2_500, 12_500, 22_500]);
});

it.each([
  [1_500, 0, 0],
  [4_000, 60, 140],
  [6_500, 200, 200],
])('after answers of %i ms, %i to %i of 200 pages sit out a round', async (loadMs, least, most) => {
  const pages = Array.from({ length: 200 }, () =>
    start({ live: true, everyMs: 20_000, phase: 0.25 }, loadMs),
  );
  for (let n = 0; n < 23; n++) {
    for (const { refresher } of pages) refresher.hint();
    await pass(2_000);
  }
  const seconds = pages.map(({ loads }) => loads[1]);
  expect(seconds.filter((at) => at !== 25_000 && at !== 45_000)).toEqual([]);
  expect(seconds.filter((at) => at === 45_000).length).toSatisfy((count) => count >= least && count <= most);
});

it('asks nothing while hidden or once stopped, and at once when shown', async () => {
  const { refresher, loads } = start({ hidden: true });
  refresher.hint();
  await pass(10 * MINUTE);
  refresher.update({ hidden: false });
  await pass(1_000);
  refresher.stop();
  await pass(10 * MINUTE);
  expect(loads).toEqual([10 * MINUTE]);
});
