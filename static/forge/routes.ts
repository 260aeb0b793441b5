type Page = { page: 'home' } | { page: 'trash' } | { page: 'lens'; lensId: string };

export type Route = Page & { query?: Record<string, string> };

export type CurrentRoute = (Page | { page: 'unknown' }) & { query: Record<string, string> };

function pageAt(pathname: string): Page | undefined {
  const path = pathname.replace(/^\/+|\/+$/g, '');
  if (path === '') return { page: 'home' };
  if (path === 'trash') return { page: 'trash' };
  const lensId = /^lens\/([\w-]{1,64})$/.exec(path)?.[1];
  return lensId === undefined ? undefined : { page: 'lens', lensId };
}

export function routeAt(pathname: string, search: string): CurrentRoute {
  const query = Object.fromEntries(new URLSearchParams(search));
  return { ...(pageAt(pathname) ?? { page: 'unknown' }), query };
}

export function pathOf(route: Route): string {
  const path = route.page === 'lens' ? `/lens/${route.lensId}` : route.page === 'trash' ? '/trash' : '/';
  const search = new URLSearchParams(route.query).toString();
  return search ? `${path}?${search}` : path;
}
