import { api, displayName, type Json } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { held, idFor, isActive, type Project } from '../site/site';
import { type Call, READ_WORK, route, type Route, visibleProject } from './route';

function administered(call: Call): Project {
  const { viewer, switches } = call;
  const project = visibleProject(call, call.params[0]);
  if (viewer.isApp ? switches.appMayReadRoles : viewer.has('admins', project)) return project;
  throw new JiraError(switches.roleRefusalStatus, 'You cannot edit the configuration of this project.');
}

const roleUrl = (project: Project, id: string): string => api(`project/${project.id}/role/${id}`);

function actorsOf(holder: string, { site, query }: Call): Json[] {
  const id = Number(idFor(holder));
  const named = holder.slice(holder.indexOf(':') + 1);
  if (holder.startsWith('group:')) {
    const { name } = held(site.groups, named);
    const actorGroup = { name, displayName: name, groupId: named };
    return [{ id, name, displayName: name, type: 'atlassian-group-role-actor', actorGroup }];
  }
  const user = holder.startsWith('user:') ? site.users.get(named) : undefined;
  if (!user || (!isActive(user) && query.get('excludeInactiveUsers') === 'true')) return [];
  return [
    {
      id,
      displayName: displayName(user),
      type: 'atlassian-user-role-actor',
      actorUser: { accountId: user.id },
    },
  ];
}

export const roleRoutes: Route[] = [
  route('GET project/{projectIdOrKey}/role', READ_WORK, (call) => {
    const project = administered(call);
    const urls = [...call.site.roles.values()].map(({ id, name }) => [name, roleUrl(project, id)]);
    return { body: Object.fromEntries(urls), identities: urls.length };
  }),

  route('GET project/{projectIdOrKey}/roledetails?currentMember&excludeConnectAddons', READ_WORK, (call) => {
    const project = administered(call);
    const roles = [...call.site.roles.values()]
      .filter(
        ({ id }) =>
          call.query.get('currentMember') !== 'true' || call.viewer.isAmong([`role:${id}`], project),
      )
      .map(({ id, name }) => ({ self: roleUrl(project, id), id: Number(id), name }));
    return { body: roles, identities: roles.length };
  }),

  route('GET project/{projectIdOrKey}/role/{id}?excludeInactiveUsers', READ_WORK, (call) => {
    const project = administered(call);
    const role = call.site.roles.get(call.params[1] ?? '');
    if (!role) throw new JiraError(404, `Can not retrieve a role for the id '${call.params[1]}'.`);
    const actors = (project.roles?.[role.id] ?? []).flatMap((holder) => actorsOf(holder, call));
    const body = { self: roleUrl(project, role.id), id: Number(role.id), name: role.name, actors };
    return { body, identities: 1 + actors.length };
  }),
];
