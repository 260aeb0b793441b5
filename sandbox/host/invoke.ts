import { ENVIRONMENT_ID } from './forge-runtime';
import type { Installation } from './installation';
import { InvocationFailure } from './invocation';
import { appIdOf, type UiModule, uiModulesOf } from './manifest';
import { KIB, MIB } from './meters';
import { sizeOf } from './platform-call';

const ROUND_TRIP_MS = 100;

/** Where in Jira a call comes from. The default is the first UI module of the manifest. */
export interface Placement {
  moduleKey?: string;
  issueKey?: string;
}

export interface ResolverCall extends Placement {
  as?: string | null;
  name: string;
  payload?: unknown;
}

function moduleAt({ manifest }: Installation, { moduleKey }: Placement): UiModule {
  const module = uiModulesOf(manifest).find(({ key }) => moduleKey === undefined || key === moduleKey);
  if (!module) throw new Error(`The manifest has no UI module ${moduleKey ?? ''}.`);
  return module;
}

function issueExtension({ jira }: Installation, issueKey?: string): object | undefined {
  if (issueKey === undefined) return undefined;
  const { issues = [], projects = [] } = jira.standIn.site();
  const issue = issues.find(({ key }) => key === issueKey);
  const project = projects.find(({ key }) => issueKey.startsWith(`${key}-`));
  return (
    issue && {
      issue: { id: issue.id, key: issue.key, type: issue.type },
      project: { id: project?.id, key: project?.key },
    }
  );
}

/** What both `view.getContext()` and a resolver are told of the module. */
export function moduleContext(site: Installation, placement: Placement): object {
  const { key, type } = moduleAt(site, placement);
  return {
    cloudId: site.id,
    environmentId: ENVIRONMENT_ID,
    environmentType: 'DEVELOPMENT',
    localId: `ari:cloud:ecosystem::extension/${appIdOf(site.manifest)}/${ENVIRONMENT_ID}/static/${key}`,
    moduleKey: key,
    accountType: 'licensed',
    extension: { type, ...issueExtension(site, placement.issueKey) },
  };
}

/** Calls a resolver as the bridge does. Throws an `InvocationFailure` where the bridge would reject. */
export function invoke(site: Installation, request: ResolverCall): Promise<unknown> {
  const { as, name, payload } = request;
  const { meters } = site;
  const { key: moduleKey, type: moduleType, resolver } = moduleAt(site, request);
  // A timeline each: calls that a script sends at once are judged as if they had come one after the other.
  const timeline = { elapsed: 0 };
  const cause = {
    functionKey: resolver.function,
    moduleKey,
    moduleType,
    resolver: name,
    accountId: as ?? undefined,
    timeline,
  };
  return site.clock.roundTrip(ROUND_TRIP_MS, { elapsed: 0 }, async () => {
    if (sizeOf(payload) > 500 * KIB) {
      throw new InvocationFailure('LIMIT', meters.violate(`The payload of ${name} is over 500 KB.`));
    }
    if (
      !meters.admit('userInvocations', 1, as ?? '') ||
      !meters.admit('siteInvocations') ||
      !meters.admit('burstInvocations')
    ) {
      throw new InvocationFailure('RATE_LIMITED', 'Too many requests.');
    }
    const result = await site.run(cause, {
      call: { functionKey: name, payload },
      context: moduleContext(site, request),
    });
    const answer = JSON.stringify(result) ?? '{}';
    if (Buffer.byteLength(answer) > 5 * MIB) {
      throw new InvocationFailure('LIMIT', meters.violate(`The answer of ${name} is over 5 MB.`));
    }
    return JSON.parse(answer) as unknown;
  });
}
