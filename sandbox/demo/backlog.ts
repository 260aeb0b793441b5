import { BUGS, REQUESTS, VULNERABILITIES } from './loose-issues';
import { ROADMAP } from './roadmap';

/** An issue before any dice are rolled. */
export interface Planned {
  key: string;
  project: string;
  type: string;
  summary: string;
  parent?: string;
  /** The first and last day of the work, counted from today; the dice choose if absent. */
  days?: [number, number];
  /** It is done once its last day has passed. Otherwise the dice may make it late. */
  isOnTime?: boolean;
  security?: string;
}

export const SECURITY_LEVEL = 'Security team';

function plan(): Planned[] {
  const planned: Planned[] = [];
  function add(project: string, type: string, summary: string, rest: Partial<Planned> = {}): string {
    const key = `${project}-${planned.filter((issue) => issue.project === project).length + 1}`;
    planned.push({ key, project, type, summary, ...rest });
    return key;
  }
  for (const [initiative, epics] of Object.entries(ROADMAP)) {
    const edges = epics.flatMap(({ weeks }) => weeks.map((week) => 7 * week));
    const top = add('PLAN', 'Initiative', initiative, { days: [Math.min(...edges), Math.max(...edges)] });
    for (const { project, summary, weeks, stories } of epics) {
      const [first, last] = [7 * weeks[0], 7 * weeks[1]];
      const parent = add(project, 'Epic', summary, { parent: top, days: [first, last] });
      const step = (last - first) / stories.length;
      stories.forEach((story, at) => {
        const days: Planned['days'] = [Math.round(first + at * step), Math.round(first + (at + 1) * step)];
        add(project, ['OPS', 'MKT'].includes(project) ? 'Task' : 'Story', story, { parent, days });
      });
    }
  }
  for (const [project, bugs] of Object.entries(BUGS)) for (const bug of bugs) add(project, 'Bug', bug);
  for (const summary of VULNERABILITIES) add('OPS', 'Bug', summary, { security: SECURITY_LEVEL });
  for (const summary of REQUESTS) add('HELP', 'Task', summary);
  return planned;
}

/** Every issue but the sub-tasks. Keys and summaries are the same for every seed, so lenses can name them. */
export const BACKLOG = plan();

export function keyOf(summary: string): string {
  const found = BACKLOG.find((issue) => issue.summary === summary);
  if (!found) throw new Error(`The demo site has no issue "${summary}".`);
  return found.key;
}
