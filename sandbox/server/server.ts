import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Installation } from '../host/installation';
import { InvocationFailure } from '../host/invocation';
import { SiteError } from '../jira/site-file';
import { APP_PATH, type Assets, contentSecurityPolicy } from './assets';
import { bridgeRoutes, streamChannel } from './bridge-routes';
import { controlRoutes } from './control-routes';
import { frameData, framePage } from './frame-page';
import { HttpError, readBytes, refuseForeign, send, sendJson } from './http';

const routes = new Map(
  Object.entries({ ...controlRoutes, ...bridgeRoutes }).map(([name, route]) => [`/sandbox/${name}`, route]),
);
const FAILURE_STATUS = { LIMIT: 413, RATE_LIMITED: 429, TIMED_OUT: 504, THREW: 500, KILLED: 500 };

export interface Server {
  url: string;
  close(): Promise<void>;
}

function get(site: Installation, assets: Assets, url: URL, response: ServerResponse): void {
  const { pathname } = url;
  const asset = assets.get(pathname);
  if (asset) {
    if (pathname.startsWith(APP_PATH))
      response.setHeader('content-security-policy', contentSecurityPolicy(site.manifest));
    return send(response, 200, asset.type, asset.body);
  }
  if (pathname === '/sandbox/bridge/subscribe') return streamChannel(site, url.searchParams, response);
  if (/^\/($|jira\/|browse\/)/.test(pathname))
    return send(response, 200, 'text/html; charset=utf-8', framePage(frameData(site)));
  const icon = pathname.startsWith('/jira-assets/') && site.jira.standIn.icon(pathname);
  if (!icon) throw new HttpError(404, `There is nothing at ${pathname}.`);
  response.setHeader('cache-control', 'max-age=3600');
  send(response, 200, 'image/svg+xml', icon);
}

async function answer(
  site: Installation,
  assets: Assets,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    refuseForeign(request);
    const url = new URL(`http://sandbox${request.url}`);
    const route = routes.get(url.pathname);
    if (!route && request.method === 'GET') return get(site, assets, url, response);
    if (!route) throw new HttpError(404, `There is no route ${url.pathname}.`);
    if (request.method !== 'POST') throw new HttpError(405, `${url.pathname} takes a POST.`);
    sendJson(response, 200, (await route(site, await readBytes(request))) ?? {});
  } catch (error) {
    const { message, stack } = error as Error;
    if (error instanceof HttpError)
      return sendJson(response, error.status, { error: message, code: 'INVALID' });
    if (error instanceof SiteError) return sendJson(response, 400, { error: message, code: 'INVALID' });
    if (error instanceof InvocationFailure)
      return sendJson(response, FAILURE_STATUS[error.code], { error: message, code: error.code });
    site.log({ from: 'host', level: 'error', text: stack ?? message });
    sendJson(response, 500, { error: message, code: 'INTERNAL' });
  }
}

/** Serves the page, the app and the control routes on this machine only. A request waits until the site is there. */
export async function serve(
  current: () => Installation | Promise<Installation>,
  assets: Assets,
  port: number,
): Promise<Server> {
  const server = createServer((request, response) => {
    Promise.resolve(current()).then(
      (site) => answer(site, assets, request, response),
      () => response.destroy(),
    );
  });
  // Longer than any client's, so that the client is the one to close an idle connection.
  server.keepAliveTimeout = 600_000;
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is in use. Choose another with --port.`)
      : error;
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
