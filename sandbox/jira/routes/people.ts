import { api, avatarUrl, displayName, type Json, userShape } from '../fields/shapes';
import { JiraError } from '../jira-error';
import { held, isActive, projectOf, type User } from '../site/site';
import { APP_ACCOUNT, viewerOf } from '../site/viewer';
import {
  type Answer,
  type Call,
  contains,
  expansions,
  highlight,
  listIn,
  pageOf,
  READ_USERS,
  route,
  type Route,
  visibleIssue,
  visibleProject,
} from './route';

const mayBrowseUsers = ({ viewer }: Call): boolean => viewer.user.browseUsers !== false;

const groupsOf = ({ site }: Call, user: User): Json[] =>
  (user.groups ?? []).map((groupId) => ({
    groupId,
    name: held(site.groups, groupId).name,
    self: api(`group?groupId=${encodeURIComponent(groupId)}`),
  }));

function required({ query }: Call, name: string): string {
  const value = query.get(name);
  if (value === null) throw new JiraError(400, `The query parameter '${name}' is required.`);
  return value;
}

const findUser = ({ site }: Call, id: string): User | undefined =>
  id === APP_ACCOUNT.id ? APP_ACCOUNT : site.users.get(id);

function namedUser(call: Call): User {
  const id = required(call, 'accountId');
  if (!mayBrowseUsers(call))
    throw new JiraError(403, 'You do not have permission to browse users and groups.');
  const user = findUser(call, id);
  if (!user) throw new JiraError(404, `The user with account ID '${id}' does not exist.`);
  return user;
}

function userAnswer(call: Call, user: User): Answer {
  const groups = groupsOf(call, user);
  const items = expansions(call, 'groups').length ? groups : [];
  return {
    body: { ...userShape(user), locale: user.locale ?? 'en_US', groups: { size: groups.length, items } },
    identities: 1 + items.length,
  };
}

/** Active people with a word of their name that starts with the query, by name. */
function usersMatching(call: Call): User[] {
  const typed = ` ${call.query.get('query')?.trim() ?? ''}`;
  const accountId = call.query.get('accountId');
  return [...call.site.users.values()]
    .filter((user) => isActive(user) && user.id === (accountId ?? user.id))
    .filter((user) => contains(` ${displayName(user)}`, typed))
    .sort((a, b) => (displayName(a) < displayName(b) ? -1 : 1));
}

/** As in Jira, `keeps` applies after paging, so a page can be short or empty with more to come. */
function usersAnswer(call: Call, users: User[], keeps: (user: User) => boolean = () => true): Answer {
  const values = pageOf(call, users.slice(0, 1_000), 50, 1_000).values.filter(keeps);
  return { body: values.map(userShape), identities: values.length };
}

export const peopleRoutes: Route[] = [
  route('GET myself?expand', READ_USERS, (call) => userAnswer(call, call.viewer.user)),

  route('GET user?accountId&expand', READ_USERS, (call) => userAnswer(call, namedUser(call))),

  route('GET user/groups?accountId', READ_USERS, (call) => {
    const groups = groupsOf(call, namedUser(call));
    return { body: groups, identities: groups.length };
  }),

  route('GET user/bulk?accountId&startAt&maxResults', READ_USERS, (call) => {
    required(call, 'accountId');
    const users = [...new Set(call.query.getAll('accountId'))].flatMap((id) => findUser(call, id) ?? []);
    const page = pageOf(call, users.map(userShape), 10, 200);
    return { body: page, identities: page.values.length };
  }),

  route('GET user/search?query&accountId&startAt&maxResults', READ_USERS, (call) => {
    if (!call.query.has('accountId')) required(call, 'query');
    return usersAnswer(call, mayBrowseUsers(call) ? usersMatching(call) : []);
  }),

  route(
    'GET user/picker?query&maxResults&showAvatar&excludeAccountIds&excludeConnectUsers',
    READ_USERS,
    (call) => {
      const typed = required(call, 'query');
      const excluded = listIn(call, 'excludeAccountIds');
      const found = usersMatching(call).filter(
        (user) => !excluded.includes(user.id) && (mayBrowseUsers(call) || displayName(user) === typed),
      );
      const users = pageOf(call, found, 50, 1_000).values.map((user) => ({
        accountId: user.id,
        accountType: 'atlassian',
        displayName: displayName(user),
        html: highlight(displayName(user), typed),
        avatarUrl: call.query.get('showAvatar') === 'true' ? avatarUrl(user) : undefined,
      }));
      const header = `Showing ${users.length} of ${found.length} matching users`;
      return { body: { users, total: found.length, header }, identities: users.length };
    },
  ),

  route(
    'GET user/assignable/search?query&accountId&project&issueKey&issueId&startAt&maxResults',
    READ_USERS,
    (call) => {
      const { query, site, switches, viewer } = call;
      const issueName = query.get('issueKey') ?? query.get('issueId');
      const project =
        issueName === null
          ? visibleProject(call, required(call, 'project'))
          : projectOf(site, visibleIssue(call, issueName));
      const users = mayBrowseUsers(call) || viewer.has('edit', project) ? usersMatching(call) : [];
      return usersAnswer(call, users, (user) => viewerOf(site, user, switches).has('browse', project));
    },
  ),

  route('GET group/bulk?groupId&startAt&maxResults', READ_USERS, (call) => {
    if (!mayBrowseUsers(call))
      throw new JiraError(403, 'You do not have permission to browse users and groups.');
    const groups = call.query.getAll('groupId').flatMap((id) => call.site.groups.get(id) ?? []);
    const page = pageOf(
      call,
      groups.map(({ id, name }) => ({ groupId: id, name })),
      50,
      50,
    );
    return { body: page, identities: page.values.length };
  }),

  route('GET groups/picker?query&maxResults&caseInsensitive&excludeId', READ_USERS, (call) => {
    const typed = call.query.get('query') ?? '';
    const matches = (name: string): boolean => {
      if (!mayBrowseUsers(call)) return name === typed;
      return call.query.get('caseInsensitive') === 'true' ? contains(name, typed) : name.includes(typed);
    };
    const found = [...call.site.groups.values()]
      .filter(({ id, name }) => matches(name) && !listIn(call, 'excludeId').includes(id))
      .sort((a, b) => a.name.localeCompare(b.name));
    const groups = pageOf(call, found, 20, 1_000).values.map(({ id, name }) => ({
      groupId: id,
      name,
      html: highlight(name, typed),
      labels: [],
    }));
    const header = `Showing ${groups.length} of ${found.length} matching groups`;
    return { body: { groups, total: found.length, header }, identities: groups.length };
  }),
];
