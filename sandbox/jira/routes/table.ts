import { boardRoutes } from './boards';
import { createIssueRoutes } from './create-issues';
import { editIssueRoutes } from './edit-issues';
import { filterRoutes } from './filters';
import { jqlRoutes } from './jql';
import { linkRoutes } from './links';
import { metadataRoutes } from './metadata';
import { peopleRoutes } from './people';
import { permissionRoutes } from './permissions';
import { projectRoutes } from './projects';
import { rankRoutes } from './rank';
import { readIssueRoutes } from './read-issues';
import { roleRoutes } from './roles';
import type { Route } from './route';
import { searchRoutes } from './search';

export const routes: Route[] = [
  ...searchRoutes,
  ...readIssueRoutes,
  ...permissionRoutes,
  ...peopleRoutes,
  ...metadataRoutes,
  ...editIssueRoutes,
  ...createIssueRoutes,
  ...linkRoutes,
  ...rankRoutes,
  ...jqlRoutes,
  ...projectRoutes,
  ...roleRoutes,
  ...filterRoutes,
  ...boardRoutes,
];

const patterns = routes
  .map((route) => ({ route, pattern: new RegExp(`^${route.path.replace(/\{\w+\}/g, '([\\w%.~-]+)')}/?$`) }))
  // A fixed segment wins over a placeholder: issue/picker is not an issue.
  .sort((a, b) => a.route.path.split('{').length - b.route.path.split('{').length);

export function findRoute(method: string, pathname: string): { route: Route; params: string[] } | undefined {
  for (const { route, pattern } of patterns) {
    const match = route.method === method.toUpperCase() && pattern.exec(pathname);
    if (match) return { route, params: match.slice(1) };
  }
  return undefined;
}
