import type { Invoke, Payload, Result } from '../../src/contract/calls';
import { type Bar, toDay } from '../../src/core/schedule/days';

export async function writeBaseline(invoke: Invoke, payload: Payload<'saveBaseline'>): Promise<void> {
  for (let after: string | null | undefined; after !== null;)
    after = (await invoke('saveBaseline', { ...payload, after })).next;
}

export async function readBaseline(
  invoke: Invoke,
  payload: Payload<'getBaseline'>,
): Promise<Map<string, Bar>> {
  const bars = new Map<string, Bar>();
  for (let after: string | null | undefined; after !== null;) {
    const page: Result<'getBaseline'> = await invoke('getBaseline', { ...payload, after });
    for (const { issueId, start, end } of page.dates)
      bars.set(issueId, { start: toDay(start) ?? 0, end: toDay(end) ?? 0 });
    after = page.next;
  }
  return bars;
}
