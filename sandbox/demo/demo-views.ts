import { STORY_POINTS } from '../../src/contract/base-fields';
import type { Column, FormatRule, ViewConfig } from '../../src/contract/views';
import type { Total } from '../../src/core/views/column-totals';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { GALLERY, type Sample } from '../../static/features/formulas/gallery';

export interface DemoView {
  name: string;
  config: ViewConfig;
}

const field = (id: string, total?: Total): Column => ({ kind: 'field', id, field: id, total });

const view = (name: string, columns: Column[], rest: Partial<ViewConfig> = {}): DemoView => ({
  name,
  config: { ...STANDARD_VIEW, columns: [{ kind: 'tree', id: 'tree' }, ...columns], ...rest },
});

/** Finished work comes first, so that it is never marked as late. */
const LATE: FormatRule[] = [
  { when: { field: 'status', test: 'is', values: ['Done'] }, applyTo: 'row', colour: 'gray' },
  { when: { field: 'duedate', test: 'less', values: ['today'] }, applyTo: 'cell', colour: 'red', bold: true },
];

const DELIVERY = view(
  'Delivery',
  [
    field('status'),
    { kind: 'progress', id: 'progress', by: 'points' },
    field(STORY_POINTS, 'sum'),
    field('duedate'),
    field('assignee'),
  ],
  { rules: LATE },
);

const TIME = view(
  'Time tracking',
  [
    { kind: 'progress', id: 'progress', by: 'time' },
    ...['timeoriginalestimate', 'timespent', 'timeestimate'].map((id) => field(id, 'sum')),
    field('duedate', 'latest'),
  ],
  { density: 'compact' },
);

const RUNNING_LATE = view('Running late', [field('status'), field('duedate'), field('assignee')], {
  quickFilters: ['overdue'],
  sorts: [{ field: 'duedate', direction: 'asc' }],
  rules: LATE,
});

const DONE_POINTS = 'SUM{IF statusCategory = "Done" : storyPoints}';
const SAMPLES: Omit<Sample, 'note'>[] = [
  {
    name: 'Points done',
    format: 'progress',
    formula: `IF SUM{storyPoints} > 0 : ${DONE_POINTS} / SUM{storyPoints}`,
  },
  ...GALLERY.filter(({ name }) => ['Age', 'Share of the parent', 'Health'].includes(name)),
];

/** It opens on initiatives and epics, as sub-tasks have no points. */
const FORMULAS = view(
  'Formulas',
  [
    field('status'),
    ...SAMPLES.map(({ name, formula, format }, at): Column => ({
      kind: 'formula',
      id: `formula-${at}`,
      name,
      formula,
      format,
    })),
  ],
  { levels: 2 },
);

const TIMELINE = view('Timeline', [{ ...field('status'), width: 120 }], {
  timeline: { shown: true, share: 58, zoom: 'fit' },
});

export const LAUNCH_VIEWS = [
  view('Schedule', TIMELINE.config.columns.slice(1), {
    timeline: { ...TIMELINE.config.timeline, critical: 'marked' },
  }),
];

/** The first is the default. */
export const PLANNING_VIEWS = [DELIVERY, TIMELINE, TIME, RUNNING_LATE, FORMULAS];

export const BACKLOG_VIEWS = [
  view('Workload', [field('priority'), field(STORY_POINTS, 'sum'), field('labels'), field('parent')]),
];
