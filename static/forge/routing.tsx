import type { AnchorHTMLAttributes, MouseEvent, ReactElement } from 'react';
import { createStore } from '../client/store';
import { type AppHistory, appUrl, followHistory, openAppTab } from './bridge';
import { type CurrentRoute, pathOf, type Route, routeAt } from './routes';
import { useStore } from './use-store';

const current = createStore(routeAt('/', ''));
let history: AppHistory | undefined;

export async function startRouting(): Promise<void> {
  history = await followHistory(({ pathname, search }) => current.set(routeAt(pathname, search)));
}

export const currentRoute = current.get;

export function useRoute(): CurrentRoute {
  return useStore(current);
}

export function navigate(route: Route, { replace = false } = {}): void {
  history?.[replace ? 'replace' : 'push'](pathOf(route));
}

/** The full address of a route, for a person to copy. */
export const routeUrl = (route: Route): string => appUrl(pathOf(route));

type LinkProps = { href: string } & Record<'onClick' | 'onAuxClick', (event: MouseEvent) => void>;

/** Makes any anchor lead to a route. The frame may open no tab, so those clicks go through Jira. */
export function linkTo(route: Route): LinkProps {
  const follow = (event: MouseEvent): void => {
    if (event.button > 1) return;
    event.preventDefault();
    if (event.button === 1 || event.ctrlKey || event.metaKey || event.shiftKey) openAppTab(pathOf(route));
    else navigate(route);
  };
  return { href: routeUrl(route), onClick: follow, onAuxClick: follow };
}

type RouteLinkProps = { to: Route } & Omit<AnchorHTMLAttributes<HTMLAnchorElement>, keyof LinkProps>;

export function RouteLink({ to, ...anchor }: RouteLinkProps): ReactElement {
  return <a {...anchor} {...linkTo(to)} />;
}
