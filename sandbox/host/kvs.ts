import { batchFault, keyFault, type KvsFault, type KvsItem, writeFault } from './kvs-rules';
import { type KvsStore, THROTTLED } from './kvs-store';
import type { Meters } from './meters';
import { type Call, refusal, type Reply } from './platform-call';

const NOT_FOUND = { code: 'KEY_NOT_FOUND', message: 'The key does not exist.' };

const done = (items: KvsItem[], failedKeys: object[]): Reply => ({
  status: 200,
  body: { successfulKeys: items.map(({ key }) => ({ key })), failedKeys },
});

interface Query {
  limit?: number;
  after?: string;
  where?: { values: string[] }[];
}

/** Answers the calls of `@forge/kvs`. */
export class Kvs {
  constructor(
    private readonly store: KvsStore,
    private readonly meters: Meters,
  ) {}

  serve({ path, body }: Call): Reply {
    if (!this.meters.admit('kvsRequests')) return THROTTLED;
    const item = body as KvsItem;
    const items = body as KvsItem[];
    switch (path.replace('/api/v1/', '')) {
      case 'get':
        return this.refuse(keyFault(item)) ?? this.get(item);
      case 'set':
        return this.refuse(writeFault(item)) ?? this.set(item);
      case 'delete':
        return this.refuse(keyFault(item)) ?? this.store.write([], [item], { status: 204 });
      case 'query':
        return this.query(body as Query);
      case 'batch/get':
        return this.batch(items, keyFault, (valid, failed) => this.getMany(valid, failed));
      case 'batch/set':
        return this.batch(items, writeFault, (valid, failed) =>
          this.store.write(valid, [], done(valid, failed)),
        );
      case 'batch/delete':
        return this.batch(items, keyFault, (valid, failed) =>
          this.store.write([], valid, done(valid, failed)),
        );
      case 'transaction':
        return this.transact(body as Record<string, KvsItem[] | undefined>);
      default:
        return refusal(
          400,
          'UNSUPPORTED',
          this.meters.violate(`The sandbox's KVS does not support ${path}.`),
        );
    }
  }

  private refuse(fault: KvsFault | undefined): Reply | undefined {
    return fault && refusal(400, fault.code, this.meters.violate(fault.message));
  }

  private get({ key }: KvsItem): Reply {
    const entry = this.store.find(key);
    return entry
      ? this.store.read([entry], { status: 200, body: entry })
      : this.store.read([], { status: 404, body: NOT_FOUND });
  }

  private getMany(items: KvsItem[], failed: object[]): Reply {
    const found = items.flatMap(({ key }) => this.store.find(key) ?? []);
    const missing = items
      .filter(({ key }) => !this.store.find(key))
      .map(({ key }) => ({ key, error: NOT_FOUND }));
    return this.store.read(found, {
      status: 200,
      body: { successfulKeys: found, failedKeys: [...failed, ...missing] },
    });
  }

  private set(item: KvsItem): Reply {
    const previous = this.store.find(item.key);
    const { keyPolicy, returnValue } = item.options ?? {};
    if (previous && keyPolicy === 'FAIL_IF_EXISTS') {
      return this.store.write([], [], refusal(409, 'KEY_CONFLICT', 'The key already exists.'));
    }
    const body = returnValue && (returnValue === 'PREVIOUS' ? previous : this.store.toEntry(item));
    return this.store.write([item], [], { status: body ? 200 : 204, body });
  }

  private query({ limit = 10, after, where }: Query): Reply {
    if (!(limit >= 1 && limit <= 100)) {
      return refusal(400, 'INVALID_LIMIT', this.meters.violate('A KVS query returns 1 to 100 results.'));
    }
    const prefix = where?.[0]?.values[0] ?? '';
    const last = Buffer.from(after ?? '', 'base64').toString();
    const matches = this.store.all().filter(({ key }) => key.startsWith(prefix) && key > last);
    const data = matches.slice(0, limit);
    const cursor =
      matches.length > limit ? Buffer.from(data.at(-1)?.key ?? '').toString('base64') : undefined;
    return this.store.read(data, { status: 200, body: { data, cursor } });
  }

  private batch(
    items: KvsItem[],
    faultOf: (item: KvsItem) => KvsFault | undefined,
    act: (valid: KvsItem[], failed: object[]) => Reply,
  ): Reply {
    const valid: KvsItem[] = [];
    const failed: object[] = [];
    for (const item of items) {
      const error = this.refuse(faultOf(item))?.body;
      if (error) failed.push({ key: item.key, error });
      else valid.push(item);
    }
    return this.refuse(batchFault(items)) ?? act(valid, failed);
  }

  private transact({
    set = [],
    delete: remove = [],
    check = [],
  }: Record<string, KvsItem[] | undefined>): Reply {
    const faults = [
      batchFault([...set, ...remove, ...check]),
      ...set.map(writeFault),
      ...[...remove, ...check].map(keyFault),
    ];
    return this.refuse(faults.find(Boolean)) ?? this.store.write(set, remove, { status: 204 });
  }
}
