import { createStore } from '../client/store';
import { type AppHistory, followHistory } from './bridge';
import { pathOf, type Route, routeAt } from './routes';

export const routeStore = createStore(routeAt('/', ''));
let history: AppHistory | undefined;

export async function startRouting(): Promise<void> {
  history = await followHistory(({ pathname, search }) => routeStore.set(routeAt(pathname, search)));
}

export const currentRoute = routeStore.get;

export function navigate(route: Route, { replace = false } = {}): void {
  history?.[replace ? 'replace' : 'push'](pathOf(route));
}
