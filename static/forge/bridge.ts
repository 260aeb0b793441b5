import { events, type FullContext, makeInvoke, realtime, router, view } from '@forge/bridge';
import type { CallName, Definitions, Invoke, Payload, Result } from '../../src/contract/calls';
import { type CallResolver, invokeThrough } from '../client/calling';
import { REPLAY_SECONDS } from '../client/connection';
import { afterSetUp } from './after-set-up';

const call = invokeThrough(makeInvoke<Definitions>() as CallResolver, () => navigator.onLine);

const send: Invoke = (name, payload) => afterSetUp(() => call(name, payload));

let ahead: { call: string; answer: Promise<unknown> } | undefined;

/** Sends a call now for code that is still loading. The same `invoke` takes its answer, until it is cancelled. */
export function invokeAhead<Name extends CallName>(name: Name, payload: Payload<Name>): () => void {
  const key = JSON.stringify([name, payload]);
  if (ahead?.call !== key) ahead = { call: key, answer: send(name, payload) };
  ahead.answer.catch(() => undefined);
  return () => (ahead = undefined);
}

/** Throws only `LensError`. While the app is being set up, it waits and calls again. */
export const invoke: Invoke = (name, payload) => {
  if (!ahead || ahead.call !== JSON.stringify([name, payload])) return send(name, payload);
  const { answer } = ahead;
  ahead = undefined;
  return answer as Promise<Result<typeof name>>;
};

/** Listens to a Forge Realtime channel, and gives the function that stops listening. */
export async function listen(
  channel: string,
  token: string,
  onMessage: (payload: unknown, error?: Error) => void,
): Promise<() => void> {
  const options = { token, replaySeconds: REPLAY_SECONDS };
  const subscription = await realtime.subscribeGlobal(channel, onMessage, options);
  return () => void Promise.resolve(subscription.unsubscribe()).catch(() => undefined);
}

let loadedContext: FullContext | undefined;

export async function loadContext(): Promise<FullContext> {
  loadedContext = await view.getContext();
  return loadedContext;
}

/** Loaded before the first render. It serves display only: the server decides who may do what. */
export function context(): FullContext {
  if (!loadedContext) throw new Error('The Forge context is read before it is loaded.');
  return loadedContext;
}

export const enableTheme = (): Promise<void> => view.theme.enable();

export function setWindowTitle(title: string): void {
  // A host that refuses leaves Jira's own title, which does no harm.
  view.changeWindowTitle(title).catch(() => undefined);
}

const issuePath = (key: string): string => `/browse/${encodeURIComponent(key)}`;

export const issueUrl = (key: string): string => context().siteUrl + issuePath(key);

/** Opens the issue in a new tab. The frame may open no window itself, so Jira is asked to. */
export const openIssue = (key: string): void => void router.open(issuePath(key));

/** `localId` is `ari:cloud:ecosystem::extension/{appId}/{environmentId}/static/{moduleKey}`. */
function appPath(path: string): string {
  const { localId, environmentId } = context();
  return `/jira/apps/${localId.split('/')[1]}/${environmentId}${path}`;
}

/** The full address of one of the app's own paths. */
export const appUrl = (path: string): string => context().siteUrl + appPath(path);

export const openAppTab = (path: string): void => void router.open(appPath(path));

/** Leaves a page of Jira's own, such as an issue, for one of the app's. */
export const goToApp = (path: string): void => void router.navigate(appPath(path));

/** Returns the way to stop listening. A host without events calls nobody. */
export function onIssueChanged(listener: () => void): () => void {
  const subscribed = events.on('JIRA_ISSUE_CHANGED', listener).catch(() => undefined);
  return () => void subscribed.then((subscription) => subscription?.unsubscribe());
}

export const reloadPage = (): void => void router.reload();

export interface AppLocation {
  pathname: string;
  search: string;
}

export type AppHistory = Record<'push' | 'replace', (path: string) => void>;

/** Reports the location within the app now, and again whenever it changes. */
export async function followHistory(report: (location: AppLocation) => void): Promise<AppHistory> {
  const history = await view.createHistory();
  report(history.location);
  // Forge documents a listener of history 4, `(location)`, and builds against history 5, `({ location })`.
  history.listen((update: AppLocation | { location: AppLocation }) =>
    report('location' in update ? update.location : update),
  );
  return history;
}
