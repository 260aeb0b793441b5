import { prepare } from '../../sandbox/sql/statement';
import type { TestSite } from '../support/test-site';

const RUNS = Number(process.env.LENS_BENCH_RUNS ?? 5);

const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The median of each number that `run` gives, over several runs. */
export async function medians(run: (n: number) => Promise<Record<string, number>>, runs = RUNS) {
  const samples = [];
  for (let n = 0; n < Math.min(runs, RUNS); n++) samples.push(await run(n));
  return Object.fromEntries(
    Object.keys(samples[0]).map((name) => [name, median(samples.map((sample) => sample[name]))]),
  );
}

/** What `act` gives, with what it added to the site's meters. */
export async function metered(site: TestSite, act: () => Promise<object | void>) {
  const before = site.meters();
  const result = await act();
  const after = site.meters();
  return {
    ...Object.fromEntries(Object.keys(after).map((name) => [name, after[name] - before[name]])),
    ...result,
  };
}

/** Also the time that the app's invocations took, end to end, and the bytes that they moved to and from KVS. */
export async function billed(site: TestSite, act: () => Promise<unknown>) {
  const spans = new Map();
  const bytes = { kvsReadBytes: 0, kvsWriteBytes: 0 };
  const stop = site.intercept(async (call, next) => {
    const span = spans.get(call.invocation) ?? { start: performance.now() };
    spans.set(call.invocation, span);
    const reply = await next();
    span.end = performance.now();
    const size = (value) => JSON.stringify(value ?? '').length;
    if (call.kind === 'kvs' && /set|delete/.test(call.path)) bytes.kvsWriteBytes += size(call.body);
    else if (call.kind === 'kvs') bytes.kvsReadBytes += Math.max(1_024, size(reply.body));
    return reply;
  });
  const meters = await metered(site, async () => void (await act()));
  stop();
  return {
    ...meters,
    ...bytes,
    functionMs: [...spans.values()].reduce((sum, { start, end }) => sum + end - start, 0),
  };
}

/**
 * The engine's time for what `act` asks of it. Here the engine shares its cores with the functions, which Forge's does
 * not, so `aloneMs` runs the same statements again with nothing beside them.
 */
export async function sqlOf(site: TestSite, act: () => Promise<unknown>) {
  const { engine, database } = site.host.storage;
  const statements: string[] = [];
  const stop = site.intercept((call, next) => {
    if (call.kind === 'sql') statements.push(prepare(call.body.query, call.body.params).text);
    return next();
  });
  const { sqlMs: sharedMs } = await metered(site, async () => void (await act().finally(stop)));
  const aloneMs = async () => {
    let ms = 0;
    for (const statement of statements) ms += (await engine.run(database, statement)).ms;
    return ms;
  };
  return { sharedMs, aloneMs };
}
