import { execFileSync } from 'node:child_process';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { buildBackend } from '../../sandbox/build/backend';
import { root } from '../../sandbox/root';
import type { TestSite } from '../support/test-site';
import { as } from './options';
import type { Report } from './report';
import type { Stage } from './stage';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const MB = 2 ** 20;

function liveBytes() {
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The resident size of a Node process that has loaded the app and done nothing. */
async function idleFunctionMb() {
  const script = `require(${JSON.stringify(await buildBackend(root))}); console.log(process.memoryUsage().rss)`;
  return (
    Number(execFileSync(process.execPath, ['-e', script], { env: { ...process.env, NO_COLOR: '1' } })) / MB
  );
}

/** The most that is alive beyond the start, looked at as the first and every `nth` call of each sort returns. */
async function peakGrowthMb(site: TestSite, nth: number, act: () => Promise<unknown>) {
  const start = liveBytes();
  const calls = new Map<string, number>();
  let peak = 0;
  const stop = site.intercept(async (call, next) => {
    const reply = await next();
    const sort = `${call.path} ${call.body?.query?.slice(0, 20)}`;
    calls.set(sort, (calls.get(sort) ?? 0) + 1);
    if (calls.get(sort) % nth === 1) peak = Math.max(peak, liveBytes() - start);
    return reply;
  });
  await act();
  stop();
  return peak / MB;
}

export async function judgeMemory(report: Report, stage: Stage) {
  const site = await stage.site();
  const lenses = [await stage.lens('generated'), await stage.lens('hand-placed')];
  const peaks = [];
  for (const { lensId } of lenses) {
    await site.call(as, 'recheckAccess');
    peaks.push(await peakGrowthMb(site, 50, () => site.call(as, 'openLens', { lensId, follow: {} })));
  }
  peaks.push(
    await peakGrowthMb(site, 100, () =>
      site.call(as, 'refreshLens', { lensId: lenses[0].lensId }).then(() => site.settle()),
    ),
  );
  const [idle, growth] = [await idleFunctionMb(), Math.max(...peaks)];
  report.atMost(
    'Function memory: a cold open, or a full run',
    idle + growth,
    256,
    ' MB',
    `${Math.round(idle)} MB idle, and ${peaks.map(Math.round).join(', ')} MB more alive in a generated open, a hand-placed open and a run`,
  );
}
