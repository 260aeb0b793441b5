import { z } from 'zod';
import { fieldsOf } from '../fields/catalogue';
import { Edit, readEdit } from '../fields/read-edit';
import { fieldMeta, screenFields } from '../fields/screens';
import { api, typeShape } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { findIssue, findProject, held, idFor, type Project } from '../site/site';
import { firstStatus, typesIn } from '../site/workflow';
import { bodyOf, type Call, pageOf, READ_WORK, route, type Route, visibleProject, WRITE_WORK } from './route';

const text = z.string().optional();
const Reference = z.object({ id: text, key: text, name: text }).catch({});

function creatableIn(call: Call): Project {
  const project = visibleProject(call, call.params[0], 400);
  if (call.viewer.has('edit', project)) return project;
  throw new JiraError(400, 'You cannot create issues in this project.');
}

function placeFor(call: Call, fields: Edit['fields']): { project: Project; type: string; status: string } {
  const { site, viewer } = call;
  const [askedProject, askedType] = [Reference.parse(fields.project), Reference.parse(fields.issuetype)];
  const project = findProject(site, askedProject.id ?? askedProject.key ?? '');
  if (!project || !viewer.has('edit', project) || site.blockedProjectIds.has(project.id)) {
    const message = "The target project doesn't exist or you don't have permission to create issues in it.";
    throw new JiraError(400, [], { project: message });
  }
  const type = typesIn(site, project).find((name) =>
    askedType.id ? idFor('type', name) === askedType.id : name === askedType.name,
  );
  if (!type) throw new JiraError(400, [], { issuetype: 'Specify a valid issue type' });
  const status = firstStatus(site, project);
  if (!status) throw new JiraError(422, 'The project has no workflow.');
  return { project, type, status };
}

export const createIssueRoutes: Route[] = [
  route('GET issue/createmeta/{projectIdOrKey}/issuetypes?startAt&maxResults', READ_WORK, (call) => {
    const types = typesIn(call.site, creatableIn(call)).map((name) => typeShape(call.site, name));
    const { values, startAt, maxResults, total } = pageOf(call, types, 50, 200);
    return { body: { startAt, maxResults, total, issueTypes: values }, objects: values.length };
  }),

  route(
    'GET issue/createmeta/{projectIdOrKey}/issuetypes/{issueTypeId}?startAt&maxResults',
    READ_WORK,
    (call) => {
      const { site } = call;
      const project = creatableIn(call);
      const type = typesIn(site, project).find((name) => idFor('type', name) === call.params[1]);
      if (!type)
        throw new JiraError(400, `Issue type with id '${call.params[1]}' does not exist in this project.`);
      const place = { site, project, type };
      const fields = [{ ...held(fieldsOf(site), 'project'), required: true }, ...screenFields(place)];
      const metas = fields.map((field) => ({ fieldId: field.id, ...fieldMeta(field, place) }));
      const { values, startAt, maxResults, total } = pageOf(call, metas, 50, 200);
      return { body: { startAt, maxResults, total, fields: values }, objects: values.length };
    },
  ),

  route('POST issue', WRITE_WORK, (call) => {
    const { site, viewer } = call;
    const { fields, update } = bodyOf(call, Edit);
    const { project, type, status } = placeFor(call, fields);
    delete fields.project;
    const editing = { ...call, project, type };
    const screen = screenFields(editing);
    const part = readEdit(
      { fields, update },
      screen,
      editing,
      undefined,
      screen.filter((field) => field.required),
    );
    const parent = held(site.issueTypes, type).level < 0 ? findIssue(site, String(part.parent)) : undefined;
    const id = String(site.lastIssueId + 1);
    const key = `${project.key}-${(project.lastIssueNumber ?? 0) + 1}`;
    const usual = {
      reporter: viewer.isApp ? null : viewer.user.id,
      priority: [...site.priorities][Math.floor(site.priorities.size / 2)] ?? null,
      security: parent?.security ?? null,
      sprints: parent?.sprints ?? null,
    };
    call.write({ issues: [{ ...usual, ...part, id, key, type, status }] });
    return { status: 201, body: { id, key, self: api(`issue/${id}`) } };
  }),
];
