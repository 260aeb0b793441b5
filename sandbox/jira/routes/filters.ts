import { api, type Json, userShape } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { textSearch } from '../jql/text-search';
import type { Entry } from '../site-file';
import { filtersSeen } from '../site/viewer';
import {
  type Call,
  contains,
  expansions,
  listIn,
  pageAnswer,
  pageOf,
  READ_WORK,
  route,
  type Route,
} from './route';

function filterShape({ id, name, jql, owner }: Entry<'filters'>, { site }: Call, parts: string[]): Json {
  return {
    self: api(`filter/${id}`),
    id,
    name,
    jql: parts.includes('jql') ? jql : undefined,
    owner: parts.includes('owner') ? userShape(site.users.get(owner) ?? { id: owner }) : undefined,
  };
}

function nameTest({ query }: Call): (name: string) => boolean {
  const typed = query.get('filterName');
  if (!typed || query.get('isSubstringMatch') === 'true') return (name) => contains(name, typed);
  const test = textSearch(typed);
  if (!test) throw new JiraError(400, `Unable to parse the text '${typed}' for field 'filterName'.`);
  return test;
}

export const filterRoutes: Route[] = [
  route(
    'GET filter/search?filterName&accountId&id&isSubstringMatch&startAt&maxResults&expand',
    READ_WORK,
    (call) => {
      const parts = expansions(call, 'jql', 'owner');
      const ids = listIn(call, 'id');
      const isNamed = nameTest(call);
      const found = filtersSeen(call)
        .filter(({ id }) => ids.length === 0 || ids.includes(id))
        .filter(({ owner }) => owner === (call.query.get('accountId') ?? owner))
        .filter(({ name }) => isNamed(name))
        .sort((a, b) => a.name.localeCompare(b.name))
        .map((filter) => filterShape(filter, call, parts));
      return pageAnswer(pageOf(call, found, 50, 100));
    },
  ),

  route('GET filter/{id}', READ_WORK, (call) => {
    const filter = filtersSeen(call).find(({ id }) => id === call.params[0]);
    if (filter) return { body: filterShape(filter, call, ['jql', 'owner']), objects: 1 };
    throw new JiraError(
      400,
      'The selected filter is not available to you, perhaps it has been deleted or had its permissions changed.',
    );
  }),
];
