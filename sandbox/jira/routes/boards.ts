import { type Json, ORIGIN, sprintShape } from '../fields/shapes';
import { JiraError } from '../jira-error';
import type { Entry } from '../site-file';
import { held } from '../site/site';
import { projectsSeen } from '../site/viewer';
import { type Call, contains, listIn, pageAnswer, pageOf, route, type Route, visibleProject } from './route';

const AGILE = '/rest/agile/1.0';
const STATES = ['closed', 'active', 'future'];

/** A site that declares no boards has a scrum board for each project. */
function boardsSeen(call: Call): Entry<'boards'>[] {
  const projects = projectsSeen(call);
  if (call.site.boards.size === 0) {
    return projects.map(({ id, key }) => ({
      id: Number(id),
      name: `${key} board`,
      type: 'scrum',
      projectId: id,
    }));
  }
  return [...call.site.boards.values()].filter(({ projectId }) =>
    projects.some(({ id }) => id === projectId),
  );
}

function boardShape({ id, name, type, projectId }: Entry<'boards'>, { site }: Call): Json {
  const { key, name: projectName = key } = held(site.projects, projectId);
  const location = {
    projectId: Number(projectId),
    projectKey: key,
    projectName,
    projectTypeKey: 'software',
    displayName: `${projectName} (${key})`,
  };
  return { id, self: `${ORIGIN}${AGILE}/board/${id}`, name, type, location };
}

export const boardRoutes: Route[] = [
  route(
    `GET ${AGILE}/board?startAt&maxResults&type&name&projectKeyOrId`,
    ['read:board-scope:jira-software', 'read:project:jira'],
    (call) => {
      const [types, projectName] = [listIn(call, 'type'), call.query.get('projectKeyOrId')];
      const project = projectName === null ? undefined : visibleProject(call, projectName, 400);
      const boards = boardsSeen(call)
        .filter(
          ({ projectId, type }) =>
            (!project || project.id === projectId) && (!types.length || types.includes(type)),
        )
        .filter(({ name }) => contains(name, call.query.get('name')))
        .map((board) => boardShape(board, call));
      return pageAnswer(pageOf(call, boards, 50));
    },
  ),

  route(
    `GET ${AGILE}/board/{boardId}/sprint?startAt&maxResults&state`,
    ['read:sprint:jira-software'],
    (call) => {
      const board = boardsSeen(call).find(({ id }) => String(id) === call.params[0]);
      if (!board) {
        throw new JiraError(
          404,
          'The requested board cannot be viewed because it either does not exist or you do not have permission to view it.',
        );
      }
      if (board.type !== 'scrum') throw new JiraError(400, 'The board does not support sprints');
      const states = listIn(call, 'state');
      if (!states.every((state) => STATES.includes(state))) {
        throw new JiraError(400, 'The valid sprint states are future, active and closed.');
      }
      const sprints = [...call.site.sprints.values()]
        .filter(
          (sprint) =>
            (sprint.board ?? board.id) === board.id && (!states.length || states.includes(sprint.state)),
        )
        .sort((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state))
        .map((sprint) => ({
          ...sprintShape(sprint),
          self: `${ORIGIN}${AGILE}/sprint/${sprint.id}`,
          originBoardId: board.id,
        }));
      return pageAnswer(pageOf(call, sprints, 50));
    },
  ),
];
