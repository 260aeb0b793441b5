import type { FieldInfo } from './fields';

/** Every lens shows these, so they are always cached. */
export const BASE_FIELD_INFO: readonly FieldInfo[] = [
  { id: 'summary', name: 'Summary', type: 'text', multiple: false },
  { id: 'issuetype', name: 'Issue type', type: 'option', multiple: false },
  { id: 'status', name: 'Status', type: 'status', multiple: false },
  { id: 'priority', name: 'Priority', type: 'priority', multiple: false },
  { id: 'assignee', name: 'Assignee', type: 'user', multiple: false },
];

export const BASE_FIELDS = BASE_FIELD_INFO.map(({ id }) => id);

/**
 * System fields that come with every fetch, as Jira charges by the issue and not by the field. Each site's story
 * points, Sprint, Rank, Start date and Target dates come too. The cache stores them in this order, which cannot change.
 */
export const PLANNING_FIELDS = [
  ...['duedate', 'timeoriginalestimate', 'timeestimate', 'timespent', 'resolution', 'labels', 'components'],
  ...['fixVersions', 'versions', 'project', 'reporter', 'resolutiondate', 'created', 'updated'],
];

/** Base fields that sort in an order of the site's own, which Jira must be asked for. */
export const ORDERED_FIELDS = ['status', 'priority'];

/** JQL calls it `key` and the field list `issuekey`; both work. */
export const KEY_FIELD_IDS = ['key', 'issuekey'];

/** Not one of Jira's: it reads whichever of the company-managed and the team-managed field an issue has. */
export const STORY_POINTS = 'storypoints';

/** In a view's condition, starts the value that a reader gets in place of the key of an issue that they may not see. */
export const HIDDEN_ISSUE = 'hidden:';
