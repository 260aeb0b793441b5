import { useQueries } from '@tanstack/react-query';
import type { ScreenField, Transition } from '../../../src/contract/editing';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue } from '../../../src/contract/issues';
import { editScreenQuery, situationOf, statusField, transitionsQuery, withWorkingTime } from './screens';

const MOST_SAMPLES = 6;

const distinct = <Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

interface BulkFields {
  fields: ScreenField[];
  transitions: Transition[];
  isLoading: boolean;
  error: Error | undefined;
}

/** Those of the columns that Jira offers on some of the issues. One of each kind is asked about; each has its say later. */
export function useBulkFields(
  lensId: string,
  issues: readonly Issue[],
  columns: readonly FieldInfo[],
): BulkFields {
  const kinds = distinct(issues, (issue) => `${issue.key.split('-')[0]} ${situationOf(issue)}`);
  const samples = kinds.slice(0, MOST_SAMPLES);
  const screens = useQueries({ queries: samples.map((issue) => editScreenQuery(lensId, issue)) });
  const workflows = useQueries({ queries: samples.map((issue) => transitionsQuery(lensId, issue)) });
  const offered = screens.flatMap(({ data }) => data ?? []);
  const transitions = workflows.flatMap(({ data }) => data ?? []);
  const statuses = transitions.map(({ to }) => to);
  if (statuses.length > 0) offered.push(statusField(statuses));

  const fields = distinct(columns, ({ id }) => id).flatMap((column) => {
    const same = offered.filter(({ id }) => id === column.id);
    const [first] = same;
    if (!first) return [];
    const all = same.flatMap(({ options }) => options ?? []);
    return { ...withWorkingTime(first, column), options: first.options && distinct(all, ({ name }) => name) };
  });
  const queries = [...screens, ...workflows];
  const error = queries.find((query) => query.error)?.error ?? undefined;
  return { fields, transitions, isLoading: queries.some(({ isPending }) => isPending), error };
}
