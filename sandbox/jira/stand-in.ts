import { dispatch, type JiraRequest, parseBody } from './dispatch';
import { eventsFor } from './events/site-events';
import { avatarUrl, displayName, type Json } from './fields/shapes';
import { drawIcon } from './icons';
import { createQuota, secondsToReset } from './quota';
import { answerReport } from './report-accounts';
import type { Answer } from './routes/route';
import { parseOrExplain, type SiteFile } from './site-file';
import { changeSite, SitePatch } from './site/change-site';
import { loadSite, siteFileOf } from './site/load-site';
import { createSearchIndex } from './site/search-index';
import { isActive } from './site/site';
import { APP_ACCOUNT, type Seen, viewerOf } from './site/viewer';
import { defaultSwitches, type Switches } from './switches';
import { createWriteLimits } from './write-limits';

export type { JiraRequest, SitePatch, Switches };
export type Fault = 'ok' | '503' | '429' | '401';
/** A product event has `eventType`; a policy event has `type`. */
export type JiraEvent = Json & { eventType?: string; type?: string; selfGenerated?: boolean };

export interface JiraResponse {
  status: number;
  /** Names are in lower case. */
  headers: Record<string, string>;
  /** A value to send as JSON; undefined for a 204. */
  body: unknown;
  points: number;
}

export interface JiraOptions {
  now: () => number;
  switches?: Partial<Switches>;
  pointsPerHour?: number;
  /** The site's id in policy events. */
  cloudId?: string;
}

export interface Jira {
  handle: (request: JiraRequest) => JiraResponse;
  /** Takes a `SitePatch`. One that cannot be applied throws a `SiteError` and changes nothing. */
  change: (patch: unknown) => void;
  /** The events since the last call, oldest first. */
  takeEvents: () => JiraEvent[];
  setFault: (fault: Fault) => void;
  switches: Switches;
  site: () => Required<SiteFile>;
  users: () => {
    id: string;
    name: string;
    admin: boolean;
    active: boolean;
    avatarUrl: string;
    locale?: string;
  }[];
  /** The SVG for a URL under /jira-assets/. */
  icon: (path: string) => string | undefined;
  reportAccounts: (body: unknown) => JiraResponse;
}

function respond({ status = 200, body }: Answer, headers: Record<string, string>, points = 0): JiraResponse {
  const type: Record<string, string> = body === undefined ? {} : { 'content-type': 'application/json' };
  return { status, body, points, headers: { ...type, ...headers } };
}

const refusal = (status: number, message: string, headers: Record<string, string> = {}): JiraResponse =>
  respond({ status, body: { errorMessages: [message], errors: {} } }, headers);

const rateLimited = (reason: string, seconds: number, headers: Record<string, string>): JiraResponse =>
  refusal(429, 'Rate limit exceeded.', {
    ...headers,
    'retry-after': String(seconds),
    'ratelimit-reason': reason,
  });

export function createJira(file: SiteFile, options: JiraOptions): Jira {
  const { pointsPerHour = 500_000, cloudId = 'sandbox' } = options;
  const switches = { ...defaultSwitches, ...options.switches };
  const quota = createQuota(pointsPerHour);
  const admitWrite = createWriteLimits();
  const index = createSearchIndex();
  const searches = new Map<string, string[]>();
  let site = loadSite(file, options.now());
  let events: JiraEvent[] = [];
  let fault: Fault = 'ok';

  function apply(patch: SitePatch, author: { accountId?: string; selfGenerated: boolean }): void {
    const now = options.now();
    const [before, after] = [site, changeSite(site, patch, now)];
    if (!patch.silent)
      events = events.concat(eventsFor({ before, after, patch, now, switches, cloudId, ...author }));
    if (switches.searchLagSeconds > 0) index.record(before, after, now + 1_000 * switches.searchLagSeconds);
    site = after;
  }

  function handle(request: JiraRequest): JiraResponse {
    const now = options.now();
    const user = request.actor === 'app' ? APP_ACCOUNT : site.users.get(request.actor.accountId);
    if (fault === '503') return refusal(503, 'Jira is temporarily unavailable.');
    if (fault === '429') return rateLimited('jira-burst-based', 1, quota.headers(now));
    if (fault === '401' || !user || !isActive(user)) {
      return refusal(401, 'Client must be authenticated to access this resource.');
    }
    if (quota.isSpent(now))
      return rateLimited('jira-quota-tenant-based', secondsToReset(now), quota.headers(now));

    const seen = (): Seen => ({ site, viewer: viewerOf(site, user, switches) });
    const write = (patch: SitePatch): Seen => {
      admitWrite(patch, now);
      const selfGenerated = user === APP_ACCOUNT || switches.asUserWritesAreSelfGenerated;
      apply(patch, { accountId: user.id, selfGenerated });
      return seen();
    };
    const answer = dispatch(request, {
      ...seen(),
      now,
      switches,
      searches,
      write,
      stale: index.staleAt(now),
    });
    const points = 1 + (answer.objects ?? 0) + 2 * (answer.identities ?? 0);
    quota.spend(points, now);
    return respond(answer, quota.headers(now), points);
  }

  return {
    handle,
    switches,
    change: (patch) => apply(parseOrExplain(SitePatch, patch, 'The change'), { selfGenerated: false }),
    takeEvents: () => events.splice(0),
    setFault: (next) => void (fault = next),
    site: () => siteFileOf(site),
    users: () =>
      [...site.users.values()].map((user) => ({
        id: user.id,
        name: displayName(user),
        admin: user.admin ?? false,
        active: isActive(user),
        avatarUrl: avatarUrl(user),
        locale: user.locale,
      })),
    icon: (path) => drawIcon(site, path),
    reportAccounts: (body) => respond(answerReport(site, parseBody(body)), {}),
  };
}
