import { compileFunction } from 'node:vm';
import type { DeliveringSite } from './deliveries';
import type { Delivery } from './delivery';
import type { Filter } from './manifest';

export type ForgeEvent = Record<string, unknown>;

/** An expression is run as JavaScript, whose syntax Jira's expressions follow. */
export function passes(site: DeliveringSite, filter: Filter, event: ForgeEvent = {}): boolean {
  const { license } = site;
  if (filter.ignoreSelf && event.selfGenerated === true) return false;
  if (filter.appIsLicensed && license && !(license.active ?? license.isActive)) return false;
  if (filter.expression === undefined) return true;
  try {
    return (
      Reflect.apply(compileFunction(`return (${filter.expression})`, ['event']), undefined, [event]) === true
    );
  } catch {
    return filter.onError?.startsWith('RECEIVE') ?? false;
  }
}

/** Queues an event for each trigger that subscribes to it. */
export function sendEvent(
  site: DeliveringSite,
  event: ForgeEvent,
  name = event.eventType ?? event.type,
): Delivery[] {
  const now = site.clock.now();
  return site.deliveries.add(
    site.manifest.modules.trigger
      .filter(
        ({ events, filter }) =>
          events.some((subscribed) => subscribed === name) && passes(site, filter, event),
      )
      .map((trigger) => ({
        type: 'trigger',
        moduleKey: trigger.key,
        functionKey: trigger.function,
        event,
        createdAt: now,
        dueAt: now,
      })),
  );
}

/** Returns after the first attempt. Retries, and work that it queues, come later. */
export async function deliverEvent(site: DeliveringSite, event: ForgeEvent, name?: string): Promise<void> {
  await Promise.all(sendEvent(site, event, name).map((delivery) => site.deliveries.start(delivery)));
}
