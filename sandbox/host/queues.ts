import { randomUUID } from 'node:crypto';
import type { DeliveringSite } from './deliveries';
import type { Delivery } from './delivery';
import { timeoutSecondsOf } from './manifest';
import { KIB } from './meters';
import { type Call, refusal, type Reply, sizeOf } from './platform-call';

const MAX_PUSHES_FROM_ONE_ORIGIN = 1_000;

interface Push {
  queueName: string;
  jobId: string;
  payload: { body: object; delayInSeconds?: number; concurrency?: Delivery['concurrency'] }[];
}

/** Answers the calls of `@forge/events`, which itself checks the count, size and delays of a push. */
export function queues(site: DeliveringSite): (call: Call) => Reply {
  const { manifest, meters } = site;
  const pushes = new Map<string, number>();
  return ({ path, body, invocation }) => {
    const invalid = (reason: string): Reply => refusal(400, 'INVALID', meters.violate(reason));
    if (!path.startsWith('/webhook/queue/publish/')) return invalid('The sandbox does not track queue jobs.');
    const { queueName, jobId, payload } = body as Push;
    const consumer = manifest.modules.consumer.find(({ queue }) => queue === queueName);
    if (!consumer) return invalid(`No consumer takes the queue ${queueName}.`);
    if (payload.some(({ concurrency: rule }) => rule && !(rule.key && rule.limit >= 1))) {
      return invalid('A concurrency rule needs a key and a limit of at least 1.');
    }
    if (
      timeoutSecondsOf(manifest, consumer.function) > 55 &&
      payload.some((event) => sizeOf(event) > 100 * KIB)
    ) {
      return {
        status: 413,
        body: { errorMessage: meters.violate('An event for a long function is over 100 KB.') },
      };
    }
    const origin = invocation.cause.origin ?? invocation.id;
    const count = (pushes.get(origin) ?? 0) + 1;
    if (count > MAX_PUSHES_FROM_ONE_ORIGIN) {
      return refusal(405, 'CYCLIC', meters.violate('More than 1000 pushes descend from one invocation.'));
    }
    if (!meters.admit('queueEvents', payload.length)) return { status: 429 };
    pushes.set(origin, count);

    const createdAt = site.clock.now();
    site.deliveries.add(
      payload.map((event) => ({
        type: 'consumer',
        moduleKey: consumer.key,
        functionKey: consumer.function,
        event: { ...event, queueName, jobId, eventId: randomUUID() },
        concurrency: event.concurrency,
        createdAt,
        dueAt: createdAt + (event.delayInSeconds ?? 0) * 1_000,
        origin,
      })),
    );
    return { status: 201 };
  };
}
