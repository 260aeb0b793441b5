import { type Choices, components, versions } from '../fields/choices';
import { type Json, projectShape, typeShape } from '../fields/shapes';
import { JiraError, unsupported } from '../jira-error';
import { isLive, type Project } from '../site/site';
import { typesIn } from '../site/workflow';
import {
  type Call,
  contains,
  expansions,
  listAnswer,
  listIn,
  pageAnswer,
  pageOf,
  READ_WORK,
  route,
  type Route,
  visibleProject,
} from './route';

const shapesIn = (choices: Choices, { site }: Call, project: Project): Json[] =>
  [...choices.list(site, project)].map((value) => choices.shape(site, value, project));

const typeShapes = ({ site }: Call, project: Project): Json[] =>
  typesIn(site, project).map((name) => typeShape(site, name));

const summaryOf = (project: Project): Json => ({
  ...projectShape(project),
  style: project.teamManaged ? 'next-gen' : 'classic',
  archived: project.state === 'archived' || undefined,
  deleted: project.state === 'trashed' || undefined,
});

function isListed(project: Project, call: Call): boolean {
  const { viewer, query } = call;
  const statuses = listIn(call, 'status');
  const status = project.state === 'trashed' ? 'deleted' : (project.state ?? 'live');
  if (!(statuses.length ? statuses : ['live']).includes(status)) return false;
  if (!isLive(project)) return viewer.isApp || viewer.user.admin === true;
  switch (query.get('action') ?? 'view') {
    case 'view':
      return viewer.has('browse', project) || viewer.has('admins', project);
    case 'browse':
      return viewer.has('browse', project);
    case 'create':
      return viewer.has('edit', project);
    case 'edit':
      return viewer.has('admins', project);
    default:
      throw new JiraError(400, "The 'action' parameter must be view, browse, edit or create.");
  }
}

export const projectRoutes: Route[] = [
  route(
    'GET project/search?startAt&maxResults&query&id&keys&action&status&orderBy&expand',
    READ_WORK,
    (call) => {
      const [ids, keys, typed] = [listIn(call, 'id'), listIn(call, 'keys'), call.query.get('query')];
      if (Math.max(ids.length, keys.length) > 50)
        throw new JiraError(400, 'No more than 50 projects can be named.');
      const order = call.query.get('orderBy') ?? 'key';
      if (order !== 'key' && order !== 'name') throw unsupported(`ordering projects by '${order}'`);
      const withTypes = expansions(call, 'issueTypes').length > 0;
      const found = [...call.site.projects.values()]
        .filter((project) => isListed(project, call))
        .filter(({ id, key }) => (!ids.length || ids.includes(id)) && (!keys.length || keys.includes(key)))
        .filter(({ key, name = key }) => contains(key, typed) || contains(name, typed))
        .sort((a, b) => (a[order] ?? a.key).localeCompare(b[order] ?? b.key))
        .map((project) => ({
          ...summaryOf(project),
          issueTypes: withTypes ? typeShapes(call, project) : undefined,
        }));
      return pageAnswer(pageOf(call, found, 50, 100));
    },
  ),

  route('GET project/{projectIdOrKey}?expand', READ_WORK, (call) => {
    expansions(call, 'issueTypes');
    const project = visibleProject(call, call.params[0]);
    const body = {
      ...summaryOf(project),
      issueTypes: typeShapes(call, project),
      components: shapesIn(components, call, project),
      versions: shapesIn(versions, call, project),
    };
    return { body, objects: 1 };
  }),

  route('GET project/{projectIdOrKey}/components', READ_WORK, (call) =>
    listAnswer(shapesIn(components, call, visibleProject(call, call.params[0]))),
  ),

  route('GET project/{projectIdOrKey}/versions', READ_WORK, (call) =>
    listAnswer(shapesIn(versions, call, visibleProject(call, call.params[0]))),
  ),

  route('GET data-policy', READ_WORK, ({ site }) => ({
    body: { anyContentBlocked: site.blockedProjectIds.size > 0 },
  })),

  route('GET data-policy/project?ids', READ_WORK, (call) => {
    const { site, viewer, switches } = call;
    const ids = listIn(call, 'ids');
    if (ids.length === 0 || ids.length > switches.dataPolicyIdCap) {
      throw new JiraError(400, `Give from 1 to ${switches.dataPolicyIdCap} project ids.`);
    }
    const projectDataPolicies = ids.map((id) => {
      const project = site.projects.get(id);
      if (!project || !viewer.has('browse', project)) {
        throw new JiraError(
          400,
          'Some of the project ids are invalid, or you do not have permission to see them.',
        );
      }
      return { id: Number(id), dataPolicy: { anyContentBlocked: site.blockedProjectIds.has(id) } };
    });
    return { body: { projectDataPolicies }, objects: ids.length };
  }),
];
