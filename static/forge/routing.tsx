import type { AnchorHTMLAttributes, MouseEvent, ReactElement } from 'react';
import { appUrl, openAppTab } from './bridge';
import { navigate, routeStore } from './current-route';
import { type CurrentRoute, pathOf, type Route } from './routes';
import { useStore } from './use-store';

export { currentRoute, navigate } from './current-route';

export function useRoute(): CurrentRoute {
  return useStore(routeStore);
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
