import type { Journal } from './journal';
import { type KvsItem, ttlMs } from './kvs-rules';
import { KIB, type Meters } from './meters';
import { refusal, type Reply, sizeOf } from './platform-call';

const READABLE_AFTER_EXPIRY_MS = 48 * 3_600_000;
export const THROTTLED = refusal(429, 'RATE_LIMIT_EXCEEDED', 'Too many KVS requests.');

export interface KvsEntry {
  key: string;
  value: unknown;
  createdAt: number;
  updatedAt: number;
  expireTime?: string;
}

/** The values of the key-value store. `read` and `write` give their reply back unless they are throttled. */
export class KvsStore {
  constructor(
    private readonly store: Journal<KvsEntry>,
    private readonly now: () => number,
    private readonly meters: Meters,
  ) {}

  all(): KvsEntry[] {
    return [...this.store.entries.keys()].sort().flatMap((key) => this.find(key) ?? []);
  }

  find(key: string): KvsEntry | undefined {
    const entry = this.store.entries.get(key);
    const gone = entry?.expireTime && Date.parse(entry.expireTime) + READABLE_AFTER_EXPIRY_MS < this.now();
    return gone ? undefined : entry;
  }

  toEntry(item: KvsItem): KvsEntry {
    const { key, value } = item;
    const updatedAt = this.now();
    const ttl = ttlMs(item);
    const expireTime = ttl === undefined ? undefined : new Date(updatedAt + ttl).toISOString();
    return { key, value, createdAt: this.find(key)?.createdAt ?? updatedAt, updatedAt, expireTime };
  }

  private admit(
    units: 'kvsReadUnits' | 'kvsWriteUnits',
    perKey: 'keyReadBytes' | 'keyWriteBytes',
    items: KvsItem[],
  ): boolean {
    let bytes = 0;
    for (const { key, value } of items) {
      const size = sizeOf(value);
      if (!this.meters.admit(perKey, size, key)) return false;
      bytes += size;
    }
    return this.meters.admit(units, Math.max(1, Math.ceil(bytes / (10 * KIB))));
  }

  read(entries: KvsEntry[], reply: Reply): Reply {
    if (!this.admit('kvsReadUnits', 'keyReadBytes', entries)) return THROTTLED;
    this.meters.totals.kvsReads += 1;
    return reply;
  }

  write(set: KvsItem[], remove: KvsItem[], reply: Reply): Reply {
    if (!this.admit('kvsWriteUnits', 'keyWriteBytes', set)) return THROTTLED;
    this.meters.totals.kvsWrites += 1;
    this.store.write(
      ...set.map((item): [string, KvsEntry] => [item.key, this.toEntry(item)]),
      ...remove.map(({ key }): [string] => [key]),
    );
    return reply;
  }
}
