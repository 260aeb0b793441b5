import type { Issue } from '../site/site';
import { formatDuration } from '../site/times';
import type { Field } from './field';
import { subtasksOf } from './related-issues';
import type { Json } from './shapes';

const TIMES = [
  { id: 'timeoriginalestimate', name: 'Original estimate', property: 'originalEstimate' },
  { id: 'timeestimate', name: 'Remaining Estimate', property: 'remainingEstimate' },
  { id: 'timespent', name: 'Time Spent', property: 'timeSpent' },
] as const;

function renderTracking(issue: Issue): Json {
  const tracking: Json = {};
  for (const { property } of TIMES) {
    const seconds = issue[property];
    if (seconds === undefined) continue;
    tracking[property] = formatDuration(seconds);
    tracking[`${property}Seconds`] = seconds;
  }
  return tracking;
}

function renderProgress({ timeSpent: progress = 0, remainingEstimate = 0 }: Issue): Json {
  const total = progress + remainingEstimate;
  return { progress, total, percent: total ? Math.floor((100 * progress) / total) : undefined };
}

export const timeFields: Field[] = [
  ...TIMES.flatMap(({ id, name, property }): Field[] => [
    {
      id,
      name,
      clauses: id === 'timespent' ? [id] : [property, id],
      kind: 'duration',
      read: (issue) => issue[property],
    },
    {
      id: `aggregate${id}`,
      name: `Σ ${name}`,
      clauses: [],
      kind: 'duration',
      render(issue, seen) {
        const times = [issue, ...subtasksOf(issue, seen)].flatMap((part) => part[property] ?? []);
        return times.length ? times.reduce((sum, time) => sum + time) : null;
      },
    },
  ]),
  {
    id: 'timetracking',
    name: 'Time tracking',
    clauses: [],
    kind: 'opaque',
    schema: { type: 'timetracking' },
    navigable: false,
    render: renderTracking,
    writes: 'originalEstimate',
  },
  {
    id: 'progress',
    name: 'Progress',
    clauses: [],
    kind: 'opaque',
    schema: { type: 'progress' },
    render: renderProgress,
  },
];
