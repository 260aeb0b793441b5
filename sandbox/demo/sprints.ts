import type { Entry } from '../jira/site-file';
import { DAY } from '../jira/site/times';
import { PROJECTS } from './organisation';

const SCRUM_PROJECTS = ['WEB', 'APP', 'PAY'];
/** Sprints are two weeks long and counted from the active one, which began six days ago. */
const [FIRST, LAST, LENGTH, ACTIVE_START] = [-8, 2, 14, -6];

export const BOARDS = PROJECTS.slice(1, -1).map(({ id, key }, at): Entry<'boards'> => ({
  id: at + 1,
  name: `${key} board`,
  type: SCRUM_PROJECTS.includes(key) ? 'scrum' : 'kanban',
  projectId: id,
}));

const sprintId = (project: string, turn: number): number =>
  20 * SCRUM_PROJECTS.indexOf(project) + turn - FIRST + 1;

export const demoSprints = (today: number): Entry<'sprints'>[] =>
  SCRUM_PROJECTS.flatMap((project) =>
    Array.from({ length: LAST - FIRST + 1 }, (_, at) => {
      const turn = FIRST + at;
      const start = today + (ACTIVE_START + turn * LENGTH) * DAY;
      return {
        id: sprintId(project, turn),
        name: `${project} Sprint ${30 + turn}`,
        state: turn < 0 ? 'closed' : turn > 0 ? 'future' : 'active',
        start: new Date(start).toISOString(),
        end: new Date(start + LENGTH * DAY).toISOString(),
        board: BOARDS.find(({ name }) => name.startsWith(project))?.id,
      };
    }),
  );

/** The sprint that holds a day. Work left unfinished in a closed sprint has moved on to the active one. */
export function sprintsFor(project: string, day: number, done: boolean): number[] | undefined {
  const turn = Math.floor((day - ACTIVE_START) / LENGTH);
  if (!SCRUM_PROJECTS.includes(project) || turn < FIRST || turn > LAST) return undefined;
  return (turn < 0 && !done ? [turn, 0] : [turn]).map((one) => sprintId(project, one));
}
