import { randomUUID } from 'node:crypto';
import { attempt, type Delivery } from './delivery';
import type { Journal } from './journal';
import type { Site } from './site';

/** Assumed. Forge promises no number; events come one at a time, so that runs can be repeated. */
const AT_ONCE = { trigger: 1, consumer: 4 };

/** Events on their way to triggers and consumers. One stays stored until it is done: at least once. */
export class Deliveries {
  private readonly active = new Map<Delivery, Promise<void>>();
  private draining?: Promise<void>;
  private stopped = false;

  constructor(
    private readonly site: Site,
    private readonly store: Journal<Delivery>,
  ) {}

  get waiting(): Delivery[] {
    return [...this.store.entries.values()];
  }

  add(deliveries: Omit<Delivery, 'id'>[]): Delivery[] {
    const added = deliveries.map((delivery) => ({ ...delivery, id: randomUUID() }));
    this.store.write(...added.map((delivery): [string, Delivery] => [delivery.id, delivery]));
    return added;
  }

  /** Runs what is due, and whatever that makes due, until nothing is running. */
  async drain(): Promise<void> {
    this.startDue();
    if (this.active.size > 0) await (this.draining ??= this.keepGoing());
  }

  /** Makes one attempt now, whatever else is running. */
  start(delivery: Delivery): Promise<void> {
    const run = attempt(this.site, delivery).then((retry) => {
      this.active.delete(delivery);
      if (!this.stopped) this.store.write(retry ? [delivery.id, retry] : [delivery.id]);
    });
    this.active.set(delivery, run);
    return run;
  }

  stop(): void {
    this.stopped = true;
  }

  private async keepGoing(): Promise<void> {
    while (this.active.size > 0) {
      await Promise.race(this.active.values());
      this.startDue();
    }
    this.draining = undefined;
  }

  private startDue(): void {
    if (this.stopped) return;
    const now = this.site.clock.now();
    const room = { ...AT_ONCE };
    for (const { type } of this.active.keys()) room[type] -= 1;
    for (const delivery of this.store.entries.values()) {
      if (room[delivery.type] <= 0 || delivery.dueAt > now || this.isBlocked(delivery)) continue;
      room[delivery.type] -= 1;
      void this.start(delivery);
    }
  }

  private isBlocked(delivery: Delivery): boolean {
    const { concurrency } = delivery;
    if (this.active.has(delivery)) return true;
    if (!concurrency) return false;
    return (
      [...this.active.keys()].filter((other) => other.concurrency?.key === concurrency.key).length >=
      concurrency.limit
    );
  }
}

export type DeliveringSite = Site & { readonly deliveries: Deliveries };
