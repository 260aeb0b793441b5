import type { Invocation } from './invocation';
import { appIdOf, scopesOf } from './manifest';
import type { Site } from './site';

export const ENVIRONMENT_ID = '11111111-1111-4111-8111-111111111111';

const ignore = (): void => undefined;
const metrics = {
  counter: () => ({ incr: ignore, incrBy: ignore, decr: ignore, decrBy: ignore }),
  timing: () => ({ measure: () => ({ stop: ignore }) }),
  gauge: () => ({ set: ignore }),
};

const installContextOf = (site: Site): string => `ari:cloud:jira::site/${site.id}`;

/** A handler's second argument: what the platform vouches for. */
export function handlerContext({ site, cause }: Invocation): object {
  return {
    principal: cause.accountId === undefined ? undefined : { accountId: cause.accountId },
    installContext: installContextOf(site),
    installation: { ari: { installationId: site.id }, contexts: [{ cloudId: site.id }] },
    license: site.license,
  };
}

/** `global.__forge_runtime__` for one invocation. */
export function forgeRuntime({ id, site, cause, remainingMs }: Invocation): object {
  return {
    metrics,
    contextAri: installContextOf(site),
    aaid: cause.accountId,
    container: { runtime: 'nodejs' },
    tracing: { traceId: id, spanId: id },
    realtime: { contextToken: cause.resolver === undefined ? undefined : cause.moduleKey },
    lambdaContext: { awsRequestId: id, getRemainingTimeInMillis: remainingMs },
    featureFlags: () => false,
    appContext: {
      appId: appIdOf(site.manifest),
      appVersion: site.version,
      environmentId: ENVIRONMENT_ID,
      environmentType: 'DEVELOPMENT',
      invocationId: id,
      installationId: site.id,
      functionKey: cause.functionKey,
      moduleType: cause.moduleType,
      moduleKey: cause.moduleKey,
      license: site.license,
      permissions: { scopes: scopesOf(site.manifest), external: site.manifest.permissions.external },
    },
  };
}
