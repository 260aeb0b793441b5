import type { Route } from './routes';

/** An id that cannot be one is passed over, as one of a deleted view is. */
export const viewIdIn = ({ view }: Record<string, string>): string | undefined =>
  view !== undefined && /^[\w-]{1,64}$/.test(view) ? view : undefined;

export const viewRoute = (lensId: string, viewId?: string, rowId?: string): Route => ({
  page: 'lens',
  lensId,
  query: { ...(viewId && { view: viewId }), ...(rowId && { row: rowId }) },
});
