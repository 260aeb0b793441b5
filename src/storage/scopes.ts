import { digest } from './digest';
import { readValues, writeValue } from './kvs';
import { recheckKey } from './recent-answers';
import { sweepKey } from './sweep-marks';

/** The projects that a query's author could browse when Lens last asked. */
export interface Scope {
  at: number;
  projectIds: string[];
}

/** It is kept for as long as their queries are, so the key does not name them. */
const scopeKey = (accountId: string): string => `scope:${digest(accountId)}`;

export const writeScope = (accountId: string, scope: Scope): Promise<void> =>
  writeValue(scopeKey(accountId), scope);

export async function readScopes(accountIds: Iterable<string>): Promise<Map<string, string[]>> {
  const ids = [...new Set(accountIds)];
  const scopes = await readValues<Scope>(ids.map(scopeKey));
  return new Map(ids.map((id) => [id, scopes.get(scopeKey(id))?.projectIds ?? []]));
}

/** One person's scope, if they have ever saved a query, and the time before which any answer is in doubt. */
export async function readOwnScope(accountId: string): Promise<{ scope?: Scope; doubtedAt: number }> {
  const keys = [scopeKey(accountId), recheckKey(accountId), sweepKey('project-back')] as const;
  const values = await readValues<unknown>(keys);
  const [scope, recheck, projectBackAt] = keys.map((key) => values.get(key));
  return {
    scope: scope as Scope | undefined,
    doubtedAt: Math.max((recheck as { at: number } | undefined)?.at ?? 0, Number(projectBackAt ?? 0)),
  };
}
