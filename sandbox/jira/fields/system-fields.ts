import { held, isDone, type Issue, projectOf } from '../site/site';
import type { Seen } from '../site/viewer';
import * as choices from './choices';
import { editable, type Field, type Kind } from './field';
import { renderLinks, renderParent, renderSubtasks } from './related-issues';
import type { Json } from './shapes';

function field(id: string, name: string, type: Kind | choices.Choices, rest: Partial<Field>): Field {
  const typed = typeof type === 'string' ? { kind: type } : { kind: 'choice' as const, choices: type };
  return { id, name, clauses: [id], ...typed, ...rest };
}

function renderRestriction(issue: Issue, { site }: Seen): Json {
  const projectrole = issue.restrictedTo?.map((id) => ({ restrictionValue: id }));
  return {
    issuerestrictions: projectrole?.length ? { projectrole } : {},
    shouldDisplay: projectOf(site, issue).teamManaged ?? false,
  };
}

const workRatio = ({ originalEstimate, timeSpent = 0 }: Issue): number | undefined =>
  originalEstimate ? Math.floor((100 * timeSpent) / originalEstimate) : undefined;

const issueList = { many: true, clauses: [], schema: { items: 'issuelinks' } };

export const systemFields: Field[] = [
  field('issuekey', 'Key', 'issue', {
    clauses: ['id', 'issue', 'issuekey', 'key'],
    schema: null,
    read: (issue) => issue.id,
    render: () => undefined,
  }),
  field('summary', 'Summary', 'text', { ...editable('summary'), required: true }),
  field('description', 'Description', 'document', editable('description')),
  field('project', 'Project', choices.projects, { read: (issue) => issue.projectId }),
  field('issuetype', 'Issue Type', choices.issueTypes, {
    ...editable('type'),
    clauses: ['issuetype', 'type'],
    required: true,
  }),
  field('status', 'Status', choices.statuses, { read: (issue) => issue.status }),
  field('statusCategory', 'Status Category', choices.statusCategories, {
    schema: null,
    read: (issue, site) => held(site.statuses, issue.status).category,
  }),
  field('resolution', 'Resolution', choices.resolutions, {
    read: (issue, site) => (isDone(site, issue) ? (issue.resolution ?? 'Done') : undefined),
    writes: 'resolution',
    shownIn: () => false,
    required: true,
  }),
  field('priority', 'Priority', choices.priorities, editable('priority')),
  field('assignee', 'Assignee', choices.users, editable('assignee')),
  field('reporter', 'Reporter', choices.users, editable('reporter')),
  field('creator', 'Creator', choices.users, { read: (issue) => issue.reporter }),
  field('labels', 'Labels', 'label', { ...editable('labels'), many: true }),
  field('components', 'Components', choices.components, {
    ...editable('components'),
    clauses: ['component'],
    many: true,
    shownIn: (project) => !project.teamManaged,
  }),
  field('fixVersions', 'Fix versions', choices.versions, {
    ...editable('fixVersions'),
    clauses: ['fixVersion'],
    many: true,
  }),
  field('versions', 'Affects versions', choices.versions, {
    read: (issue) => issue.versions,
    clauses: ['affectedVersion'],
    many: true,
  }),
  field('workratio', 'Work Ratio', 'number', {
    read: workRatio,
    render: (issue) => workRatio(issue) ?? -1,
  }),
  field('duedate', 'Due date', 'date', { ...editable('due'), clauses: ['due', 'duedate'] }),
  field('created', 'Created', 'datetime', {
    clauses: ['created', 'createdDate'],
    read: (issue) => issue.created,
  }),
  field('updated', 'Updated', 'datetime', {
    clauses: ['updated', 'updatedDate'],
    read: (issue) => issue.updated,
  }),
  field('resolutiondate', 'Resolved', 'datetime', {
    clauses: ['resolutiondate', 'resolved'],
    read: (issue, site) => (isDone(site, issue) ? (issue.resolved ?? issue.created) : undefined),
  }),
  field('parent', 'Parent', 'issue', {
    schema: null,
    read: (issue) => issue.parentId,
    render: renderParent,
    writes: 'parent',
  }),
  field('subtasks', 'Sub-tasks', 'opaque', { ...issueList, render: renderSubtasks }),
  field('issuelinks', 'Linked Issues', 'opaque', { ...issueList, render: renderLinks }),
  field('security', 'Security Level', choices.securityLevels, {
    ...editable('security'),
    clauses: ['level'],
    shownIn: (project) => Object.keys(project.securityLevels ?? {}).length > 0,
  }),
  field('issuerestriction', 'Restrict to', 'opaque', {
    clauses: [],
    schema: { type: 'issuerestriction' },
    navigable: false,
    read: (issue) => issue.restrictedTo,
    render: renderRestriction,
  }),
];
