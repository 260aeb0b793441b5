import type { Entry } from '../jira/site-file';
import { DAY, HOUR, isoDay, jiraTime } from '../jira/site/times';
import type { Planned } from './backlog';
import type { Dice } from './dice';
import { FIELDS, MARKETING_ROLE, PROJECTS, TEAMS, VERSIONS } from './organisation';
import { sprintsFor } from './sprints';

export type DemoIssue = Omit<Entry<'issues'>, 'id'>;

const PRIORITIES = [
  'Highest',
  'High',
  'High',
  'Medium',
  'Medium',
  'Medium',
  'Medium',
  'Low',
  'Low',
  'Lowest',
];
const LABELS = ['customer-request', 'peak-season', 'quick-win', 'experiment', 'tech-debt'];

function statusFor(
  { project, type, isOnTime }: Planned,
  [first, last]: [number, number],
  dice: Dice,
): string {
  const isLarge = type === 'Epic' || type === 'Initiative';
  const isSimple = isLarge || PROJECTS.some(({ key, statuses }) => key === project && statuses);
  if (first > 0) return first > 28 && !isSimple ? 'Backlog' : 'To Do';
  // Some of what fell due lately is late.
  if (last < 0 && (isLarge || isOnTime || last < -13 || dice.chance(0.6))) return 'Done';
  return !isSimple && dice.chance(0.35) ? 'In Review' : 'In Progress';
}

export function timeTracking(hours: number, status: string, dice: Dice): Partial<DemoIssue> {
  const estimate = { originalEstimate: hours * 3_600, remainingEstimate: hours * 3_600 };
  if (status === 'To Do' || status === 'Backlog') return estimate;
  const spent = Math.ceil(hours * (status === 'Done' ? 0.7 + 0.7 * dice.roll() : 0.2 + 0.6 * dice.roll()));
  const left = status === 'Done' ? 0 : Math.max(1, hours - spent);
  return { ...estimate, timeSpent: spent * 3_600, remainingEstimate: left * 3_600 };
}

function customValues(
  { type, project, summary }: Planned,
  issue: DemoIssue,
  dice: Dice,
): DemoIssue['custom'] {
  if (type === 'Epic' || type === 'Initiative') {
    return {
      [FIELDS.risk.id]: dice.pick(FIELDS.risk.options),
      [FIELDS.markets.id]: ['UK', ...dice.some(FIELDS.markets.options.slice(1), 2)],
      [FIELDS.value.id]: 10 * dice.between(2, 10),
      [FIELDS.owner.id]: dice.pick(['lead', 'penny', 'mara']),
      ...(issue.due && { [FIELDS.launch.id]: issue.due }),
      ...(type === 'Epic' && {
        [(project === 'MKT' ? FIELDS.campaignBudget : FIELDS.budget).id]: 5_000 * dice.between(3, 24),
      }),
    };
  }
  if (type === 'Bug') {
    return {
      [FIELDS.severity.id]: dice.pick(FIELDS.severity.options),
      ...(issue.created && { [FIELDS.firstSeen.id]: issue.created }),
      [FIELDS.testRuns.id]:
        `${dice.between(4, 30)} passed, ${issue.status === 'Done' ? 0 : dice.between(1, 3)} failed`,
    };
  }
  const slug = summary.toLowerCase().split(/\W+/).slice(0, 4).join('-');
  return {
    ...(type === 'Story' &&
      dice.chance(0.4) && { [FIELDS.flag.id]: slug, [FIELDS.design.id]: `https://design.example/${slug}` }),
    ...(type === 'Story' && issue.status === 'Done' && { [FIELDS.notes.id]: `New: ${summary}.` }),
    ...(issue.status === 'In Review' && { [FIELDS.reviewers.id]: ['quinn', dice.pick(['lead', 'wanda'])] }),
    ...(issue.status === 'In Progress' &&
      dice.chance(0.2) && { [FIELDS.flagged.id]: FIELDS.flagged.options }),
  };
}

/** What only stories, tasks and bugs have. */
function teamDetails(
  { project, type }: Planned,
  status: string,
  day: number,
  dice: Dice,
): Partial<DemoIssue> {
  const { components, versions } = PROJECTS.find(({ key }) => key === project) ?? {};
  const points = dice.pick([1, 2, 3, 3, 5, 5, 8]);
  const version = VERSIONS[day < -56 ? 0 : day < -14 ? 1 : day < 35 ? 2 : 3];
  return {
    points: type === 'Bug' && dice.chance(0.5) ? undefined : points,
    ...timeTracking(points * 4, status, dice),
    components: components && [dice.pick(components)],
    fixVersions: versions && version && status !== 'Backlog' ? [version] : undefined,
    sprints: sprintsFor(project, day, status === 'Done'),
  };
}

/** Fills in a planned issue so that its status, dates, sprint and time agree. */
export function demoIssue(planned: Planned, today: number, dice: Dice): DemoIssue {
  const { key, project, type, summary, parent, security } = planned;
  const begins = dice.between(-30, 20);
  const [first, last] = planned.days ?? [begins, begins + dice.between(2, 9)];
  const status = statusFor(planned, [first, last], dice);
  const during = (day: number): string =>
    jiraTime(today + day * DAY + Math.round((9 + 8 * dice.roll()) * HOUR));
  const createdOn = Math.min(first, 0) - dice.between(8, 30);
  const updated = during(status === 'Done' ? last : -dice.between(1, 7));
  const isStandard = !['Epic', 'Initiative'].includes(type) && project !== 'HELP';
  const issue: DemoIssue = {
    ...{ key, type, summary, parent, security, status, updated },
    priority: security ? 'Highest' : dice.pick(PRIORITIES),
    assignee:
      status === 'Backlog' && dice.chance(0.6)
        ? undefined
        : dice.pick(security ? ['otto', 'lead'] : (TEAMS[project] ?? [])),
    reporter: dice.pick(
      project === 'HELP' ? ['guest', 'dev', 'sunil'] : ['lead', 'penny', 'quinn', 'mara', 'alma'],
    ),
    labels: security ? ['security'] : dice.some(LABELS, 1),
    start: planned.days && isoDay(today + first * DAY),
    due: isoDay(today + last * DAY),
    created: during(createdOn),
    resolved: status === 'Done' ? updated : undefined,
    restrictedTo: project === 'MKT' && summary.includes('price') ? [MARKETING_ROLE] : undefined,
    ...(isStandard && teamDetails(planned, status, last, dice)),
  };
  return { ...issue, custom: customValues(planned, issue, dice) };
}
