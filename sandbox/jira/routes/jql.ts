import { RESERVED_WORDS } from '@atlaskit/jql-ast';
import { z } from 'zod';
import type { Field } from '../fields/field';
import type { Json } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { fieldsNamed, operatorsOf, searchableFields } from '../jql/clause';
import { FUNCTIONS, valueType } from '../jql/functions';
import { choicesSeen } from '../jql/operands';
import { isSortable } from '../jql/order';
import { compileQuery, findMatches } from '../jql/query';
import type { Problem } from '../jql/scope';
import { queryStructure } from '../jql/structure';
import { filtersSeen } from '../site/viewer';
import { labelsOf } from './metadata';
import { bodyOf, type Call, contains, highlight, READ_WORK, route, type Route } from './route';
import { asAnswered, fatalProblems } from './search';

const SUGGESTIONS = 15;
const JAVA_TYPES: Record<string, string> = {
  user: 'com.atlassian.jira.user.ApplicationUser',
  json: 'com.atlassian.greenhopper.service.sprint.Sprint',
  issue: 'com.atlassian.jira.issue.Issue',
  issuetype: 'com.atlassian.jira.issue.issuetype.IssueType',
  version: 'com.atlassian.jira.project.version.Version',
  date: 'java.util.Date',
  number: 'java.lang.Number',
};

const typesFor = (type: string): string[] => [JAVA_TYPES[type] ?? 'java.lang.String'];
const quoted = (text: string): string => (/^[\w[\]]+$/.test(text) ? text : JSON.stringify(text));

function fieldReferences(field: Field, { site }: Call): Json[] {
  const common = {
    operators: operatorsOf(field),
    types: typesFor(valueType(field)),
    searchable: 'true',
    orderable: String(isSortable(field)),
    auto: field.choices || field.id === 'labels' ? 'true' : undefined,
  };
  if (!field.customType) return field.clauses.map((value) => ({ value, displayName: value, ...common }));
  const [cfid] = field.clauses;
  const value = fieldsNamed(site, field.name).length > 1 ? cfid : quoted(field.name);
  return [{ value, displayName: `${field.name} - ${cfid}`, cfid, ...common }];
}

function valuesFor(clause: string, call: Call): { value: string; name: string }[] {
  if (clause === 'filter') return filtersSeen(call).map(({ id, name }) => ({ value: id, name }));
  const [field] = fieldsNamed(call.site, clause);
  if (field?.id === 'labels') return labelsOf(call.site).map((name) => ({ value: quoted(name), name }));
  if (!field?.choices) return [];
  const { type } = field.choices;
  if (type === 'user' && call.viewer.user.browseUsers === false) return [];
  return choicesSeen(field.choices, call).map(({ id, name, alias = name }) => {
    if (type === 'project') return { value: alias, name: `${name} (${alias})` };
    return { value: quoted(type === 'user' || type === 'json' ? id : name), name };
  });
}

export const jqlRoutes: Route[] = [
  route('POST jql/parse?validation', READ_WORK, (call) => {
    const validation = call.query.get('validation') ?? '';
    if (!['strict', 'warn', 'none'].includes(validation)) {
      throw new JiraError(400, "The 'validation' parameter must be strict, warn or none.");
    }
    const { queries } = bodyOf(call, z.strictObject({ queries: z.array(z.string().min(1)).min(1) }));
    const isError = ({ about }: Problem): boolean =>
      validation === 'strict'
        ? about !== 'project' || !call.switches.parseOnlyWarnsOfProjects
        : about === 'query' || about === 'field';
    const parsed = queries.map((query) => {
      const { tree, problems } = compileQuery(query, call);
      const counted = validation === 'none' && tree ? [] : problems;
      const messages = (areErrors: boolean): string[] | undefined => {
        const found = counted.filter((problem) => isError(problem) === areErrors);
        return found.length ? [...new Set(found.map(({ message }) => message))] : undefined;
      };
      const errors = messages(true);
      const passes = validation === 'strict' ? counted.length === 0 : !errors;
      return {
        query,
        errors,
        warnings: messages(false),
        structure: tree && passes ? queryStructure(tree) : undefined,
      };
    });
    return { body: { queries: parsed } };
  }),

  route('POST jql/match', READ_WORK, (call) => {
    const { issueIds, jqls } = bodyOf(
      call,
      z.strictObject({ issueIds: z.array(z.number().int()).max(1_000), jqls: z.array(z.string()).max(10) }),
    );
    const ids = new Set(issueIds.map(String));
    const matches = jqls.map((jql) => {
      const query = asAnswered(compileQuery(jql, call));
      const errors = fatalProblems(query, call);
      const found = errors.length
        ? []
        : findMatches({ test: query.test, candidates: [...ids] }, call, call.stale);
      return { errors, matchedIssues: found.filter(({ id }) => ids.has(id)).map(({ id }) => Number(id)) };
    });
    return {
      body: { matches },
      objects: new Set(matches.flatMap(({ matchedIssues }) => matchedIssues)).size,
    };
  }),

  route('GET jql/autocompletedata', READ_WORK, (call) => ({
    body: {
      visibleFieldNames: [
        ...searchableFields(call.site).flatMap((field) => fieldReferences(field, call)),
        {
          value: 'filter',
          displayName: 'filter',
          auto: 'true',
          searchable: 'true',
          operators: ['=', '!=', 'in', 'not in'],
          types: typesFor('filter'),
        },
      ],
      visibleFunctionNames: FUNCTIONS.map(({ name, type, isList, arity: [fewest] }) => {
        const value = `${name}(${fewest ? '""' : ''})`;
        return { value, displayName: value, isList: isList ? 'true' : undefined, types: typesFor(type) };
      }),
      jqlReservedWords: [...RESERVED_WORDS],
    },
  })),

  route('GET jql/autocompletedata/suggestions?fieldName&fieldValue', READ_WORK, (call) => {
    const clause = call.query.get('fieldName');
    if (!clause) throw new JiraError(400, "The 'fieldName' parameter is required.");
    const typed = call.query.get('fieldValue');
    const found = valuesFor(clause, call).filter(({ name }) => contains(name, typed));
    const results = [...new Map(found.map(({ value, name }) => [value, name]))]
      .slice(0, SUGGESTIONS)
      .map(([value, name]) => ({ value, displayName: highlight(name, typed) }));
    return { body: { results }, objects: results.length };
  }),
];
