import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { appGlobals, appSleep } from './app-globals';
import { guardedHttp } from './egress';

export type Handlers = Record<string, ((event: unknown, context: unknown) => unknown) | undefined>;

const warm = new Map<string, Handlers>();

function load(bundle: string, variables: Record<string, string>): Handlers {
  const nodeRequire = createRequire(bundle);
  const require = (id: string): unknown => {
    const loaded = nodeRequire(id) as object;
    if (/^(node:)?https?$/.test(id)) return guardedHttp(loaded, id.endsWith('s') ? 'https:' : 'http:');
    return /^(node:)?timers\/promises$/.test(id) ? { ...loaded, setTimeout: appSleep } : loaded;
  };
  const module = { exports: {} };
  const scope = { ...appGlobals(variables), require, module, exports: module.exports };
  const evaluate = compileFunction(readFileSync(bundle, 'utf8'), Object.keys(scope), { filename: bundle });
  Reflect.apply(evaluate, undefined, Object.values(scope));
  return module.exports;
}

/** The app's handlers. Sites with the same bundle and variables share its module state, as tenants do. */
export function warmProcess(bundle: string, variables: Record<string, string>, cold = false): Handlers {
  const key = bundle + JSON.stringify(variables);
  const handlers = (cold ? undefined : warm.get(key)) ?? load(bundle, variables);
  warm.set(key, handlers);
  return handlers;
}
