import type { ServerResponse } from 'node:http';
import { z } from 'zod';
import type { Installation } from '../host/installation';
import { moduleContext } from '../host/invoke';
import { jsonRoute, placement, type Route } from './control-routes';

const channel = z.object({
  name: z.string(),
  moduleKey: z.string().optional(),
  token: z.string().optional(),
});

/** What the frame and the bridge ask of the host, besides `invoke`. */
export const bridgeRoutes: Record<string, Route> = {
  'bridge/context': jsonRoute(z.object(placement), (site, body) => ({
    ...moduleContext(site, body),
    license: site.license,
  })),
  'bridge/publish': jsonRoute(z.object({ channel, payload: z.unknown() }), (site, body) =>
    site.realtime.publish(body.channel, body.payload),
  ),
  'bridge/issue': jsonRoute(z.object({ as: z.string(), issueKey: z.string() }), (site, { as, issueKey }) => {
    const fields = 'summary,issuetype,status,priority,assignee,reporter';
    const path = `/rest/api/3/issue/${encodeURIComponent(issueKey)}?fields=${fields}`;
    const { status, body } = site.jira.standIn.handle({
      method: 'GET',
      path,
      actor: { accountId: as },
      scopes: ['read:jira-work'],
    });
    return { issue: status === 200 ? body : null };
  }),
};

/** A realtime subscription, as server-sent events. */
export function streamChannel(site: Installation, query: URLSearchParams, response: ServerResponse): void {
  const emit = (event: string, data: unknown): void =>
    void response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
  try {
    const wanted = channel.parse(Object.fromEntries(query));
    const replaySeconds = Number(query.get('replaySeconds'));
    response.once(
      'close',
      site.realtime.subscribe(wanted, (payload) => emit('message', payload), replaySeconds),
    );
    emit('subscribed', true);
  } catch (error) {
    emit('refused', (error as Error).message);
    response.end();
  }
}
