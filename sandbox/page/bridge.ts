// Forge's CLI puts this into every page that it deploys.
import 'iframe-resizer/js/iframeResizer.contentWindow.js';
import { createHistory } from './bridge-history';
import { publish, subscribe } from './bridge-realtime';
import { element } from './element';
import type { Flag } from './frame-data';
import { post } from './post';

interface Destination {
  url?: string;
  target?: string;
  issueKey?: string;
  moduleKey?: string;
}

const host = parent.frameHost;
const frameRoot = parent.document.documentElement;
const placement = { moduleKey: window.name, issueKey: (frameElement as HTMLElement).dataset.issueKey };

function pathOf(moduleKey?: string): string {
  const path = host.modules.find(({ key }) => key === moduleKey)?.path;
  if (path === undefined) throw new Error(`The module ${moduleKey} is not a page.`);
  return path;
}

function urlOf({ url, target, issueKey, moduleKey }: Destination): URL {
  const path = url ?? (target === 'issue' ? `/browse/${issueKey}` : target === 'module' && pathOf(moduleKey));
  if (!path) throw new Error(`The sandbox has no page for the target ${target}.`);
  return new URL(path, location.origin);
}

function navigate(destination: Destination & { type: string }): void {
  const url = urlOf(destination);
  const outside = url.origin !== location.origin;
  if (!/^https?:$/.test(url.protocol) || (outside && !parent.confirm(`Open ${url.href}?`))) {
    throw new Error('Navigation was refused.');
  }
  if (destination.type === 'new-tab') parent.open(url, '_blank', 'noopener');
  else host.go(url.href);
}

function enableTheming(): Promise<void> {
  const follow = (): void => void Object.assign(document.documentElement.dataset, frameRoot.dataset);
  new MutationObserver(follow).observe(frameRoot, { attributes: true });
  follow();
  return new Promise((resolve) => {
    document.head.append(
      element('link', { rel: 'stylesheet', href: '/sandbox/page/tokens.css', onload: () => resolve() }),
    );
  });
}

const methods: Record<string, (argument: never) => unknown> = {
  invoke({ functionKey, payload }: { functionKey: string; payload?: object }) {
    if (payload && 'schema' in payload) throw new Error('Forge refuses a payload with a key named "schema".');
    return post('invoke', {
      as: host.accountId,
      name: functionKey,
      payload: structuredClone(payload),
      ...placement,
    });
  },
  getContext: async () => ({
    ...(await post<object>('bridge/context', placement)),
    accountId: host.accountId,
    siteUrl: location.origin,
    locale: host.locale,
    timezone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    theme: { colorMode: frameRoot.dataset.colorMode },
  }),
  enableTheming,
  createHistory: () => createHistory(pathOf(placement.moduleKey)),
  changeWindowTitle: (title: string) => void (parent.document.title = title),
  navigate,
  getUrl: (destination: Destination) => urlOf(destination).href,
  reload: () => host.go(),
  showFlag: (flag: Flag) => host.showFlag(flag),
  closeFlag: ({ id }: Flag) => host.closeFlag(id),
  publishRealtimeChannel: publish,
  subscribeRealtimeChannel: subscribe,
};

async function callBridge(name: string, argument: never): Promise<unknown> {
  const method = methods[name];
  if (!method) throw new Error(`The sandbox's bridge does not support ${name}.`);
  return await method(argument);
}

Object.assign(globalThis, { __bridge: { callBridge } });
