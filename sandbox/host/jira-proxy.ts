import type { SiteFile } from '../jira/site-file';
import { createJira, type Fault, type Jira, type JiraOptions } from '../jira/stand-in';
import type { DeliveringSite } from './deliveries';
import { scopesOf } from './manifest';
import { type Call, proxyError, type Reply, sizeOf } from './platform-call';
import { type ForgeEvent, sendEvent } from './triggers';

const MAX_EVENT_BYTES = 200_000;

export type JiraSettings = Pick<JiraOptions, 'switches' | 'pointsPerHour'>;

/** Forge's part between the app and Jira: identity, scopes, meters and product events. */
export class JiraProxy {
  readonly standIn: Jira;
  /** Whether the site differs from what was last saved. */
  changed = false;
  /** While set, Jira's events collect here and are not sent. */
  held?: ForgeEvent[];
  private fault: Fault = 'ok';

  constructor(
    private readonly site: DeliveringSite,
    file: SiteFile,
    options: JiraSettings = {},
  ) {
    this.standIn = createJira(file, { ...options, now: site.clock.now, cloudId: site.id });
  }

  serve({ method, path, body, as, invocation }: Call): Reply {
    const { manifest, meters } = this.site;
    const scopes = scopesOf(manifest, as.accountId !== undefined);
    if (path === '/app/report-accounts') {
      if (scopes.includes('report:personal-data')) return this.standIn.reportAccounts(body);
      return {
        status: 403,
        body: { message: meters.violate('Reporting accounts needs report:personal-data.') },
      };
    }
    const accountId = as.accountId ?? invocation.cause.accountId;
    const actor = as.provider === 'app' ? 'app' : as.provider === 'user' && accountId && { accountId };
    if (!actor) return proxyError(401, 'AUTH_TYPE_UNAVAILABLE');

    const answer = this.standIn.handle({ method, path, body, actor, scopes });
    meters.totals.jiraCalls += 1;
    meters.totals.jiraPoints += answer.points;
    const call = `${method} ${path.split('?')[0]}`;
    if (answer.status === 429 && this.fault === 'ok') meters.violate(`Jira's rate limit refused ${call}.`);
    if (answer.status === 401 && /scope/i.test(JSON.stringify(answer.body) ?? '')) {
      meters.violate(`The manifest's scopes do not cover ${call}.`);
    }
    this.changed ||= method === 'PUT' || method === 'DELETE';
    this.sendEvents();
    return answer;
  }

  change(change: unknown): void {
    this.standIn.change(change);
    this.changed = true;
    this.sendEvents();
  }

  setFault(fault: Fault): void {
    this.standIn.setFault(fault);
    this.fault = fault;
  }

  private sendEvents(): void {
    for (const event of this.standIn.takeEvents()) {
      this.changed = true;
      if (sizeOf(event) > MAX_EVENT_BYTES) continue;
      if (this.held) this.held.push(event);
      else sendEvent(this.site, event);
    }
  }
}
