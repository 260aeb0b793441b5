import type { ClientRequest, RequestOptions } from 'node:http';
import { running } from './invocation';
import type { Site } from './site';

const LOOPBACK = ['127.0.0.1', 'localhost', '[::1]'];

/** A wildcard covers subdomains at any depth, but not their parent. */
function covers(address: string, url: URL): boolean {
  const [host = ''] = address.replace(/^https:\/\//, '').split('/');
  if (url.protocol !== 'https:') return false;
  return host === '*' || (host.startsWith('*.') ? url.hostname.endsWith(host.slice(1)) : url.host === host);
}

function isDeclared({ manifest, variables }: Site, url: URL): boolean {
  const { backend } = manifest.permissions.external.fetch;
  // A receiver on this machine stands in for the declared analytics host.
  const dsn = URL.parse(variables.SENTRY_DSN ?? '');
  const standsIn = url.origin === dsn?.origin && LOOPBACK.includes(url.hostname);
  return backend.some(
    ({ address, category }) => covers(address, url) || (standsIn && category === 'analytics'),
  );
}

/** Throws unless the request may go out. Gives a function to call when it is over. */
function admit(url: URL): () => void {
  const invocation = running.getStore();
  if (!invocation || invocation.ended) throw new Error('Requests can be made only during an invocation.');
  const { site } = invocation;
  if (!isDeclared(site, url))
    throw new Error(site.meters.violate(`Egress to ${url.origin} is not in the manifest.`));
  if (!invocation.allow('egressCalls')) throw new Error('Too many egress calls.');
  return invocation.untilEnd(site.timers.hold());
}

export async function guardedFetch(input: string | URL | Request, init?: RequestInit): Promise<Response> {
  const release = admit(new URL(input instanceof Request ? input.url : input));
  // A redirect could lead to a host that is not declared.
  return fetch(input, { ...init, redirect: 'manual' }).finally(release);
}

/** `node:http` or `node:https` under the same rule. */
export function guardedHttp(module: object, protocol: string): object {
  const guard =
    (name: string) =>
    (target: string | URL | RequestOptions, ...rest: unknown[]): ClientRequest => {
      const url =
        typeof target === 'string' || target instanceof URL
          ? target
          : `${protocol}//${target.hostname ?? target.host ?? 'localhost'}:${target.port ?? ''}`;
      const release = admit(new URL(url));
      const send = Reflect.get(module, name) as (...args: unknown[]) => ClientRequest;
      return send(target, ...rest).once('close', release);
    };
  return { ...module, request: guard('request'), get: guard('get') };
}
