import { AsyncResource } from 'node:async_hooks';
import { format } from 'node:util';
import { guardedFetch } from './egress';
import { forgeFetch } from './forge-fetch';
import { forgeRuntime } from './forge-runtime';
import { running } from './invocation';

const now = (): number => running.getStore()?.site.clock.now() ?? Date.now();

const AppDate = new Proxy(Date, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length ? args : [now()], newTarget) as Date,
  get: (target, key): unknown => (key === 'now' ? now : Reflect.get(target, key)),
});

interface AppTimer {
  cancel(): void;
  ref(): AppTimer;
  unref(): AppTimer;
}

function appSetTimeout(run: (...args: unknown[]) => void, ms = 0, ...args: unknown[]): AppTimer {
  const invocation = running.getStore();
  const fire = AsyncResource.bind(() => {
    timer.cancel();
    run(...args);
  });
  const cancel = invocation?.untilEnd(invocation.site.timers.start(ms, fire)) ?? (() => undefined);
  const timer: AppTimer = { cancel, ref: () => timer, unref: () => timer };
  return timer;
}

export const appSleep = <Value>(ms?: number, value?: Value): Promise<Value | undefined> =>
  new Promise((resolve) => appSetTimeout(() => resolve(value), ms));

function timeoutSignal(ms: number): AbortSignal {
  const controller = new AbortController();
  appSetTimeout(() => controller.abort(new DOMException('The operation timed out.', 'TimeoutError')), ms);
  return controller.signal;
}

const logAt =
  (level: string) =>
  (...args: unknown[]): void => {
    const invocation = running.getStore();
    const text = format(...args);
    if (!invocation) console.log(text);
    else if (invocation.allow('logLines') && invocation.allow('logBytes', Buffer.byteLength(text))) {
      invocation.site.log({ from: 'app', level, name: invocation.name, text });
    }
  };

/** A view of `target` in which `own` comes first and takes every write. */
const overlay = <Target extends object>(target: Target, own: object): Target =>
  new Proxy(own as Target, {
    get: (_, key): unknown => Reflect.get(key in own ? own : target, key),
    has: (_, key) => key in own || key in target,
  });

/** The globals that differ for the app's code. The sandbox's own stay untouched. */
export function appGlobals(variables: Record<string, string>): Record<string, unknown> {
  const levels = ['log', 'info', 'debug', 'warn', 'error', 'trace'];
  const globals = {
    Date: AppDate,
    console: overlay(console, Object.fromEntries(levels.map((level) => [level, logAt(level)]))),
    process: overlay(process, { env: { ...variables } }),
    fetch: guardedFetch,
    setTimeout: appSetTimeout,
    clearTimeout: (timer?: Partial<AppTimer>): void => timer?.cancel?.(),
    AbortSignal: overlay(AbortSignal, { timeout: timeoutSignal }),
  };
  const global = overlay(globalThis, {
    ...globals,
    __forge_fetch__: forgeFetch,
    get __forge_runtime__() {
      const invocation = running.getStore();
      return invocation && forgeRuntime(invocation);
    },
  });
  return { ...globals, global, globalThis: global };
}
