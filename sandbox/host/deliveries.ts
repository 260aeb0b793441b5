import { randomUUID } from 'node:crypto';
import type { Installation } from './installation';
import type { Journal } from './journal';
import { attempt, type Delivery } from './delivery';

/** Assumed. Forge promises no number; events come one at a time, so that runs can be repeated. */
const AT_ONCE = { trigger: 1, consumer: 4 };

/** Events on their way to triggers and consumers. One stays stored until it is done: at least once. */
export class Deliveries {
  private readonly active = new Map<Delivery, Promise<void>>();
  private stopped = false;

  constructor(
    private readonly site: Installation,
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
    for (this.startDue(); this.active.size > 0; this.startDue()) await Promise.race(this.active.values());
  }

  /** Starts whatever is due and has room. */
  startDue(): void {
    const now = this.site.clock.now();
    for (const delivery of this.store.entries.values()) {
      if (delivery.dueAt <= now && this.hasRoom(delivery)) void this.start(delivery);
    }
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

  private hasRoom(delivery: Delivery): boolean {
    if (this.stopped || this.active.has(delivery)) return false;
    const { type, concurrency } = delivery;
    const alike = [...this.active.keys()].filter((other) => other.type === type);
    if (alike.length >= AT_ONCE[type]) return false;
    return (
      !concurrency ||
      alike.filter((other) => other.concurrency?.key === concurrency.key).length < concurrency.limit
    );
  }
}
