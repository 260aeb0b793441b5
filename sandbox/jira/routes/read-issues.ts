import { z } from 'zod';
import type { Field } from '../fields/field';
import { renderIssue, selectFields } from '../fields/render-issue';
import { type Json, typeIconUrl } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { findMatches } from '../jql/query';
import { findIssue, isSubtask, type Issue } from '../site/site';
import { bodyOf, type Call, highlight, listIn, READ_WORK, route, type Route, visibleIssue } from './route';
import { validQuery } from './search';

const PICKER_SIZE = 20;

const BulkFetch = z.strictObject({
  issueIdsOrKeys: z.array(z.string()).min(1),
  fields: z.array(z.string()).default([]),
  fieldsByKeys: z.boolean().optional(),
});

function bulkFetchLimit(names: string[], fields: Field[], { switches }: Call): number {
  const named = names.length > 0 && names.length <= 100 && !names.some((name) => /^[*-]/.test(name));
  return named && (switches.bulkFetchTakesThousandWithLists || !fields.some(({ many }) => many))
    ? 1_000
    : 100;
}

/** The start of the key, or the start of a word of the summary for each word typed. */
function pickerTest(typed: string): (issue: Issue) => boolean {
  const words = typed.match(/[\p{L}\p{N}]+/gu) ?? [];
  const patterns = words.map((word) => new RegExp(`(?<![a-z0-9])${word}`, 'iu'));
  return ({ key, summary }) =>
    key.startsWith(typed.toUpperCase()) ||
    (patterns.length > 0 && patterns.every((pattern) => pattern.test(summary)));
}

function pickerSections(call: Call): { id: string; label: string; issues: Json[] }[] {
  const { query, site, viewer } = call;
  const typed = query.get('query')?.trim() ?? '';
  const isTyped = pickerTest(typed);
  const fits = (issue: Issue): boolean =>
    issue.key !== query.get('currentIssueKey') &&
    issue.projectId === (query.get('currentProjectId') ?? issue.projectId) &&
    (query.get('showSubTasks') !== 'false' || !isSubtask(site, issue)) &&
    isTyped(issue);
  const suggest = (jql: string, also: (issue: Issue) => boolean): Json[] => {
    const within = validQuery(jql, call);
    const test = (issue: Issue): boolean => also(issue) && fits(issue) && within.test(issue);
    const found = within.sort(findMatches({ test }, call, call.stale));
    const exact = found.filter(({ key }) => key === typed.toUpperCase());
    return [...new Set([...exact, ...found.slice(0, PICKER_SIZE)])].slice(0, PICKER_SIZE).map((issue) => ({
      id: Number(issue.id),
      key: issue.key,
      keyHtml: highlight(issue.key, typed),
      img: typeIconUrl(issue.type),
      summary: highlight(issue.summary, typed),
      summaryText: issue.summary,
    }));
  };
  // No views are recorded, so a person's history is the issues that they reported or are assigned.
  const isOwn = (issue: Issue): boolean => [issue.reporter, issue.assignee].includes(viewer.user.id);
  const history = { id: 'hs', label: 'History Search', issues: suggest('ORDER BY updated DESC', isOwn) };
  const currentJql = query.get('currentJQL');
  if (currentJql === null || typed === '') return [history];
  return [history, { id: 'cs', label: 'Current Search', issues: suggest(currentJql, () => true) }];
}

export const readIssueRoutes: Route[] = [
  route('POST issue/bulkfetch', READ_WORK, (call) => {
    const asked = bodyOf(call, BulkFetch);
    const fields = selectFields(call.site, asked.fields);
    const limit = bulkFetchLimit(asked.fields, fields, call);
    if (asked.issueIdsOrKeys.length > limit) {
      throw new JiraError(400, `No more than ${limit} issue IDs or keys can be requested with these fields.`);
    }
    const found = new Set(asked.issueIdsOrKeys.flatMap((idOrKey) => findIssue(call.site, idOrKey) ?? []));
    const issues = [...found]
      .filter(call.viewer.sees)
      .sort((a, b) => Number(a.id) - Number(b.id))
      .map((issue) => renderIssue(issue, fields, call));
    return { body: { issues, issueErrors: [] }, objects: issues.length };
  }),

  route(
    'GET issue/picker?query&currentJQL&currentIssueKey&currentProjectId&showSubTasks&showSubTaskParent',
    READ_WORK,
    (call) => {
      const sections = pickerSections(call);
      return { body: { sections }, objects: sections.flatMap(({ issues }) => issues).length };
    },
  ),

  route('GET issue/{issueIdOrKey}?fields', READ_WORK, (call) => {
    const names = listIn(call, 'fields');
    const fields = selectFields(call.site, names.length ? names : ['*all']);
    return { body: renderIssue(visibleIssue(call, call.params[0]), fields, call), objects: 1 };
  }),
];
