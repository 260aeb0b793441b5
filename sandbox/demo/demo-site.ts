import type { Entry, SiteFile } from '../jira/site-file';
import { projectKeyIn } from '../jira/site/site';
import { DAY, isoDay } from '../jira/site/times';
import { BACKLOG, keyOf } from './backlog';
import { type DemoIssue, demoIssue, timeTracking } from './demo-issue';
import { createDice, type Dice } from './dice';
import { addLaunchPlan } from './launch-plan';
import { DEPENDENCIES, RELATED, SUBTASKS } from './loose-issues';
import { ORGANISATION, PROJECTS, RELEASE_DAYS, TEAMS } from './organisation';
import { BOARDS, demoSprints } from './sprints';

/** The steps of a story, done in order as far as the story has come. */
function subtasksOf(story: DemoIssue, dice: Dice): Omit<DemoIssue, 'key'>[] {
  const project = projectKeyIn(story.key);
  if (!['Story', 'Task'].includes(story.type) || story.status === 'Backlog' || dice.chance(0.35)) return [];
  const steps = dice.some(SUBTASKS[project] ?? [], 4);
  const reached =
    story.status === 'To Do'
      ? -1
      : story.status === 'Done'
        ? steps.length
        : dice.between(0, steps.length - 1);
  const { created, updated, sprints, priority, restrictedTo } = story;
  return steps.map((summary, at) => {
    const status = at < reached ? 'Done' : at === reached ? 'In Progress' : 'To Do';
    return {
      ...{
        type: 'Sub-task',
        parent: story.key,
        summary,
        status,
        created,
        updated,
        sprints,
        priority,
        restrictedTo,
      },
      assignee: dice.pick(TEAMS[project] ?? []),
      reporter: story.assignee,
      resolved: status === 'Done' ? updated : undefined,
      ...timeTracking(dice.pick([1, 2, 4, 6]), status, dice),
    };
  });
}

const linksOf = (type: string, pairs: [string, string][]): Entry<'links'>[] =>
  pairs.map(([from, to]) => ({ type, from: keyOf(from), to: keyOf(to) }));

/** The Jira site of an invented company, with work under way at `now`. */
export function demoSite(seed: number, now: number): SiteFile {
  const dice = createDice(seed);
  const today = now - (now % DAY);
  const issues = BACKLOG.map((planned) => demoIssue(planned, today, dice));
  for (const story of [...issues]) {
    const project = projectKeyIn(story.key);
    for (const subtask of subtasksOf(story, dice)) {
      const number = issues.filter(({ key }) => projectKeyIn(key) === project).length + 1;
      issues.push({ ...subtask, key: `${project}-${number}` });
    }
  }
  const launchLinks = addLaunchPlan(issues, today, dice);
  const releaseDates = Object.fromEntries(
    Object.entries(RELEASE_DAYS).map(([version, days]) => [version, isoDay(today + days * DAY)]),
  );
  const site: SiteFile = {
    ...ORGANISATION,
    projects: PROJECTS.map((project) => (project.versions ? { ...project, releaseDates } : project)),
    boards: BOARDS,
    sprints: demoSprints(today),
    issues: issues.map((issue, at) => ({ id: String(10_001 + at), ...issue })),
    links: [...linksOf('Blocks', DEPENDENCIES), ...linksOf('Relates', RELATED), ...launchLinks],
  };
  // A copy without the undefined fields, as if it had been read from a file.
  return JSON.parse(JSON.stringify(site)) as SiteFile;
}
