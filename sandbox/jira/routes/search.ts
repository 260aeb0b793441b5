import { createHash, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { renderIssue, selectFields } from '../fields/render-issue';
import { JiraError } from '../jira-error';
import { type CompiledQuery, compileQuery, findMatches } from '../jql/query';
import { NOTHING } from '../jql/scope';
import { DAY } from '../site/times';
import { type Answer, bodyOf, type Call, listIn, READ_WORK, route, type Route, wholeNumber } from './route';

const MAX_WITH_FIELDS = 100;
const SEARCHES_KEPT = 50;

const Search = z.strictObject({
  jql: z.string().default(''),
  fields: z.array(z.string()).default([]),
  maxResults: z.number().int().min(1).max(5_000).default(50),
  nextPageToken: z.string().nullish(),
  reconcileIssues: z.array(z.number().int()).max(50).default([]),
  fieldsByKeys: z.boolean().optional(),
});
type Search = z.infer<typeof Search>;

/** What Jira answers with an error. A field or value that it does not know is usually none. */
export const fatalProblems = (query: CompiledQuery, { switches }: Call): string[] =>
  query.problems
    .filter(({ about }) =>
      about === 'issue'
        ? switches.missingIssueFailsSearch
        : about === 'query' || switches.invalidQueryFailsSearch,
    )
    .map(({ message }) => message);

/** One unknown field or value empties the whole answer, whatever else the query would find. */
export const asAnswered = (query: CompiledQuery): CompiledQuery =>
  query.problems.some(({ about }) => about !== 'issue') ? { ...query, ...NOTHING } : query;

export function validQuery(jql: string, call: Call): CompiledQuery {
  const query = compileQuery(jql, call);
  const messages = fatalProblems(query, call);
  if (messages.length) throw new JiraError(400, messages);
  return asAnswered(query);
}

function boundedQuery(jql: string, call: Call): CompiledQuery {
  const query = validQuery(jql, call);
  if (query.tree?.where) return query;
  throw new JiraError(
    400,
    'Unbounded JQL queries are not allowed here. Please add a search restriction to your query.',
  );
}

interface Cursor {
  searchId: string;
  /** Ties a token to its caller and query. */
  fingerprint: string;
  expires: number;
  offset: number;
}

function cursorFor({ jql, reconcileIssues, nextPageToken }: Search, call: Call): Cursor {
  const asked = JSON.stringify([call.viewer.user.id, jql, reconcileIssues]);
  const fingerprint = createHash('sha256').update(asked).digest('base64url').slice(0, 12);
  if (!nextPageToken) return { searchId: randomUUID(), fingerprint, expires: call.now + 7 * DAY, offset: 0 };
  const [searchId = '', own, expires, offset] = Buffer.from(nextPageToken, 'base64url').toString().split(' ');
  if (own === fingerprint && Number(expires) > call.now && Number(offset) > 0) {
    return { searchId, fingerprint, expires: Number(expires), offset: Number(offset) };
  }
  throw new JiraError(400, 'The provided next page token is invalid or expired.');
}

const tokenFor = ({ searchId, fingerprint, expires }: Cursor, offset: number): string =>
  Buffer.from([searchId, fingerprint, expires, offset].join(' ')).toString('base64url');

function findIds({ jql, reconcileIssues }: Search, call: Call): string[] {
  const query = boundedQuery(jql, call);
  const stale = new Map(call.stale);
  for (const id of reconcileIssues) stale.delete(String(id));
  return query.sort(findMatches(query, call, stale)).map(({ id }) => id);
}

function search(asked: Search, call: Call): Answer {
  if (call.switches.searchAnswersNothing) return { body: { issues: [], isLast: true } };
  const fields = asked.fields.length ? selectFields(call.site, asked.fields) : [];
  const cursor = cursorFor(asked, call);
  // A search that was dropped from memory, by a restart for one, is run again.
  const ids = call.searches.get(cursor.searchId) ?? findIds(asked, call);
  const end = cursor.offset + Math.min(asked.maxResults, fields.length ? MAX_WITH_FIELDS : Infinity);
  const isLast = end >= ids.length;

  call.searches.delete(cursor.searchId);
  if (!isLast) call.searches.set(cursor.searchId, ids);
  for (const oldest of [...call.searches.keys()].slice(0, -SEARCHES_KEPT)) call.searches.delete(oldest);

  const idsOnly = asked.fields.every((name) => name === 'id');
  const issues = ids.slice(cursor.offset, end).flatMap((id) => {
    const issue = call.site.issues.get(id);
    if (!issue || !call.viewer.sees(issue)) return [];
    return idsOnly ? { id } : renderIssue(issue, fields, call);
  });
  return {
    body: { issues, isLast, nextPageToken: isLast ? undefined : tokenFor(cursor, end) },
    objects: issues.length,
  };
}

export const searchRoutes: Route[] = [
  route('POST search/jql', READ_WORK, (call) => search(bodyOf(call, Search), call)),

  route('GET search/jql?jql&fields&maxResults&nextPageToken&reconcileIssues', READ_WORK, (call) => {
    const body = {
      jql: call.query.get('jql') ?? '',
      fields: listIn(call, 'fields'),
      maxResults: wholeNumber(call, 'maxResults', 50),
      nextPageToken: call.query.get('nextPageToken'),
      reconcileIssues: listIn(call, 'reconcileIssues').map(Number),
    };
    return search(bodyOf({ ...call, body }, Search), call);
  }),

  route('POST search/approximate-count', READ_WORK, (call) => {
    const { jql } = bodyOf(call, z.strictObject({ jql: z.string() }));
    if (call.switches.searchAnswersNothing) return { body: { count: 0 } };
    return { body: { count: findMatches(boundedQuery(jql, call), call, call.stale).length } };
  }),
];
