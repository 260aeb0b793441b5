import { ORIGIN } from './fields/shapes';
import { JiraError, unsupported } from './jira-error';
import { inLanguage } from './languages';
import type { Answer, Call } from './routes/route';
import { findRoute } from './routes/table';

export interface JiraRequest {
  method: string;
  /** With its query string. */
  path: string;
  /** JSON text, or its value. */
  body?: unknown;
  actor: { accountId: string } | 'app';
  /** The scopes that the app holds. */
  scopes: readonly string[];
}

export function parseBody(body: unknown): unknown {
  if (typeof body !== 'string') return body;
  try {
    return JSON.parse(body);
  } catch {
    // Every schema refuses text.
    return body;
  }
}

/** Finds the route, checks scopes and parameters, and turns a refusal into its answer. */
export function dispatch(request: JiraRequest, context: Omit<Call, 'params' | 'query' | 'body'>): Answer {
  const { pathname, searchParams: query } = new URL(request.path, ORIGIN);
  try {
    if (/^\/rest\/api\/[23]\/search\/?$/.test(pathname)) {
      throw new JiraError(
        410,
        'The requested API has been removed. Please migrate to /rest/api/3/search/jql.',
      );
    }
    const found = findRoute(request.method, pathname);
    if (!found) throw unsupported(`${request.method} ${pathname}`);
    const { route, params } = found;
    if (!route.scopes.every((scope) => request.scopes.includes(scope))) {
      return { status: 401, body: { code: 401, message: 'Unauthorized; scope does not match' } };
    }
    const unknown = [...query.keys()].find((name) => !route.parameters.includes(name));
    if (unknown !== undefined)
      throw unsupported(`the parameter '${unknown}' of ${route.method} ${route.path}`);
    const answer = route.answer({ ...context, params, query, body: parseBody(request.body) });
    return { ...answer, body: inLanguage(answer.body, context.viewer.user.locale) };
  } catch (error) {
    if (error instanceof JiraError) return { status: error.status, body: error.body };
    throw error;
  }
}
