import type { Invoke, Payload, Result } from '../../src/contract/calls';
import { type Bar, toDay } from '../../src/core/schedule/days';
import { createStore } from './store';

export async function writeBaseline(invoke: Invoke, payload: Payload<'saveBaseline'>): Promise<void> {
  for (let after: string | null | undefined; after !== null;)
    after = (await invoke('saveBaseline', { ...payload, after })).next;
}

type ReadPage = (asked: Payload<'getBaseline'>) => Promise<Result<'getBaseline'>>;

async function readBaseline(readPage: ReadPage, payload: Payload<'getBaseline'>): Promise<Map<string, Bar>> {
  const bars = new Map<string, Bar>();
  for (let after: string | null | undefined; after !== null;) {
    const page: Result<'getBaseline'> = await readPage({ ...payload, after });
    for (const { issueId, start, end } of page.dates)
      bars.set(issueId, { start: toDay(start) ?? 0, end: toDay(end) ?? 0 });
    after = page.next;
  }
  return bars;
}

/** Neither while it loads. */
export interface HeldBaseline {
  /** By issue id. */
  bars?: ReadonlyMap<string, Bar>;
  failure?: { error: unknown };
}

/** The baselines that an open lens has read. Their dates never change, but which of them the viewer is given does. */
export class HeldBaselines {
  readonly held = createStore<ReadonlyMap<string, HeldBaseline>>(new Map());
  private readonly reads = new Map<string, Promise<void>>();

  constructor(
    private readonly readPage: ReadPage,
    private readonly lensId: string,
  ) {}

  /** Reads it, unless that has been done since `expire`. It never rejects. */
  load(baselineId: string): Promise<void> {
    const keep = (found: HeldBaseline): void => {
      if (this.reads.get(baselineId) === read) this.held.set(new Map(this.held.get()).set(baselineId, found));
    };
    const read: Promise<void> =
      this.reads.get(baselineId) ??
      readBaseline(this.readPage, { lensId: this.lensId, baselineId }).then(
        (bars) => keep({ bars }),
        (error: unknown) => keep({ bars: this.held.get().get(baselineId)?.bars, failure: { error } }),
      );
    this.reads.set(baselineId, read);
    return read;
  }

  /** Has those that failed read again when they are next loaded, or with `all` every one. What is held stays meanwhile. */
  expire(all: boolean): void {
    for (const id of this.reads.keys()) if (all || this.held.get().get(id)?.failure) this.reads.delete(id);
  }
}
