import { z } from 'zod';
import { LensError } from '../../src/contract/errors';
import { parseFile } from '../../static/features/importing/parsing/parse-file';
import type { Installation } from '../host/installation';
import { invoke } from '../host/invoke';
import { dump } from '../host/storage';
import { advanceClock, settle } from '../host/time-passing';
import { deliverEvent } from '../host/triggers';
import { dropRows } from '../rows/drop-rows';
import { openRows } from '../rows/open-rows';
import { openSchedule } from '../rows/schedule';
import { readWatched, watch } from '../rows/watch';
import { HttpError, parseJson } from './http';

export type Route = (site: Installation, body: Buffer) => unknown;

export const jsonRoute =
  <Schema extends z.ZodType>(
    schema: Schema,
    act: (site: Installation, body: z.output<Schema>) => unknown,
  ): Route =>
  (site, body) => {
    const parsed = schema.safeParse(parseJson(body));
    if (!parsed.success) throw new HttpError(400, z.prettifyError(parsed.error));
    return act(site, parsed.data);
  };

export const placement = { moduleKey: z.string().optional(), issueKey: z.string().optional() };

const inView = { as: z.string(), lensId: z.string(), viewId: z.string().optional() };

const seconds = z
  .number()
  .min(0)
  .max(100 * 366 * 86_400);
const event = z
  .looseObject({})
  .refine(({ type, eventType }) => typeof (eventType ?? type) === 'string', 'needs a type or an eventType');

export const controlRoutes: Record<string, Route> = {
  invoke: jsonRoute(
    z.object({ as: z.string().nullish(), name: z.string(), payload: z.unknown().optional(), ...placement }),
    invoke,
  ),
  rows: jsonRoute(z.object({ ...inView, cells: z.boolean().optional() }), openRows),
  drop: jsonRoute(
    z.object({
      ...inView,
      rowIds: z.array(z.string()).min(1),
      parentId: z.string().nullish(),
      beforeId: z.string().nullish(),
      copy: z.boolean().optional(),
      thenUndo: z.boolean().optional(),
    }),
    dropRows,
  ),
  watch: jsonRoute(z.object(inView), watch),
  watched: jsonRoute(
    z.object({ watchId: z.string(), last: z.number().int().min(0).optional() }),
    (site, { watchId, last }) => {
      const watched = readWatched(site, watchId, last);
      if (!watched) throw new HttpError(404, 'No page has that watchId. A restart closes every page.');
      return watched;
    },
  ),
  schedule: jsonRoute(z.object({ ...inView, apply: z.boolean().optional() }), openSchedule),
  settle: jsonRoute(z.object({ withinSeconds: seconds.optional() }), (site, body) =>
    settle(site, body.withinSeconds),
  ),
  clock: jsonRoute(z.object({ advanceSeconds: seconds }), async (site, { advanceSeconds }) => {
    await advanceClock(site, advanceSeconds);
    return { now: new Date(site.clock.now()).toISOString() };
  }),
  event: jsonRoute(z.object({ event }), (site, body) => deliverEvent(site, body.event)),
  site: jsonRoute(z.unknown(), (site, change) => site.jira.change(change)),
  faults: jsonRoute(z.object({ jira: z.enum(['ok', '503', '429', '401']) }), (site, { jira }) =>
    site.jira.setFault(jira),
  ),
  meters: (site) => site.meters.totals,
  dump,
  import: (_site, body) => {
    try {
      return { rows: parseFile(body) };
    } catch (error) {
      throw error instanceof LensError ? new HttpError(400, error.message) : error;
    }
  },
};
