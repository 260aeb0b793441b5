interface AppLocation {
  pathname: string;
  search: string;
  hash: string;
  state: unknown;
}

type Target = string | Partial<AppLocation>;
type Listener = (location: AppLocation, action: string) => void;

/** The app's history is the part of the frame's address below the module's own path. */
export function createHistory(base: string): object {
  const listeners = new Set<Listener>();
  const read = (): AppLocation => {
    const { pathname, search, hash } = parent.location;
    return { pathname: pathname.slice(base.length) || '/', search, hash, state: parent.history.state };
  };
  const notify = (action: string): void => {
    Object.assign(history, { location: read(), action });
    for (const listener of listeners) listener(history.location, action);
  };
  const go = (steps: number): void => parent.history.go(steps);
  const write = (action: 'PUSH' | 'REPLACE') => (to: Target, state?: unknown) => {
    const path = typeof to === 'string' ? to : `${to.pathname ?? ''}${to.search ?? ''}${to.hash ?? ''}`;
    const { pathname, search, hash } = new URL(path, location.origin + read().pathname);
    const address = base + (pathname === '/' ? '' : pathname) + search + hash;
    parent.history[action === 'PUSH' ? 'pushState' : 'replaceState'](state ?? null, '', address);
    notify(action);
  };
  const history = {
    action: 'POP',
    location: read(),
    push: write('PUSH'),
    replace: write('REPLACE'),
    go,
    goBack: () => go(-1),
    goForward: () => go(1),
    listen(listener: Listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
  parent.addEventListener('popstate', () => notify('POP'));
  return history;
}
