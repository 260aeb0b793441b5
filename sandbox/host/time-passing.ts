import type { Installation } from './installation';
import { passes } from './triggers';

const INTERVAL_MS = { fiveMinute: 300_000, hour: 3_600_000, day: 86_400_000, week: 604_800_000 };
/** Past the 24 hours for which Forge retries an event. */
const SETTLE_SECONDS = 25 * 3_600;

type Schedule = Installation['manifest']['modules']['scheduledTrigger'][number];

/** The schedules that fell due, each marked as run. A new one is first due after its interval. */
export function takeDueSchedules({ manifest, state, clock }: Installation): Schedule[] {
  return manifest.modules.scheduledTrigger.filter(({ key, interval }) => {
    const last = state.entries.get(`schedule:${key}`);
    const due = last !== undefined && last + INTERVAL_MS[interval] <= clock.now();
    if (due || last === undefined) state.write([`schedule:${key}`, clock.now()]);
    return due;
  });
}

async function runDueSchedules(site: Installation): Promise<void> {
  for (const { key, function: functionKey, filter } of takeDueSchedules(site)) {
    if (!passes(site, filter)) continue;
    const cause = { functionKey, moduleKey: key, moduleType: 'scheduledTrigger', timeline: site.background };
    // The failure is logged, and Forge does not retry a schedule.
    await site.run(cause, { context: { cloudId: site.id, moduleKey: key } }).then(
      (result) => {
        if (typeof (result as { statusCode?: unknown } | undefined)?.statusCode !== 'number')
          site.log({
            from: 'host',
            level: 'error',
            name: functionKey,
            text: 'It gave no statusCode, so Forge records a 424.',
          });
      },
      () => undefined,
    );
  }
}

export async function advanceClock(site: Installation, seconds: number): Promise<void> {
  site.clock.advance(seconds * 1_000);
  await runDueSchedules(site);
}

/**
 * Delivers everything. When only delayed events are left, the clock moves to the first of them and no further.
 * Work that always queues more is left pending at the horizon, and schedules run once, so this ends.
 */
export async function settle(
  site: Installation,
  withinSeconds = SETTLE_SECONDS,
): Promise<{ pending: number }> {
  const { clock, deliveries } = site;
  const horizon = clock.now() + withinSeconds * 1_000;
  const deliverAll = async (): Promise<void> => {
    for (;;) {
      await deliveries.drain();
      const next = deliveries.waiting.reduce((first, { dueAt }) => Math.min(first, dueAt), Infinity);
      if (next > horizon || site.stopped) return;
      clock.advance(next - clock.now());
    }
  };
  site.settling += 1;
  try {
    await site.scheduledRuns;
    await deliverAll();
    await runDueSchedules(site);
    await deliverAll();
    takeDueSchedules(site);
  } finally {
    site.settling -= 1;
  }
  return { pending: deliveries.waiting.length };
}

/** Runs events and schedules as they fall due, until the function that it gives is called. */
export function runInBackground(current: () => Installation): () => void {
  const timer = setInterval(() => {
    const site = current();
    if (site.settling > 0) return;
    site.scheduledRuns = site.scheduledRuns.then(() => runDueSchedules(site));
    void site.deliveries.drain();
  }, 100);
  return () => clearInterval(timer);
}
