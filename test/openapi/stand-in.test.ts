import { expect, test } from 'vitest';
import { demoSite } from '../../sandbox/demo/demo-site';
import { findRoute, routes } from '../../sandbox/jira/routes/table';
import { createJira } from '../../sandbox/jira/stand-in';
import { findOperation, scopesFor } from './descriptions';
import { disagreements } from './disagreements';
import { SAMPLES } from './samples';

const jira = createJira(demoSite(1, Date.now()), { now: Date.now });

function requestFor(call: string, body?: unknown) {
  const [method = '', given = ''] = call.split(' ');
  const path = given.startsWith('/') ? given : `/rest/api/3/${given}`;
  const route = findRoute(method, path.replace(/\?.*/, ''))?.route;
  return { method, path, body, route, scopes: route?.scopes ?? [], actor: { accountId: 'lead' } };
}

test.each(routes.map((route) => [route.method, route.path, route] as const))(
  '%s %s is described with its scopes and parameters, and has a sample',
  (_method, _path, route) => {
    const found = findOperation(route.method, route.path);
    expect(found?.path).toBe(route.path);
    expect(route.scopes).toEqual(scopesFor(found!.operation));
    const described = found!.operation.parameters
      ?.filter((one) => one.in === 'query')
      .map(({ name }) => name);
    expect(route.parameters.filter((name) => !described?.includes(name))).toEqual([]);
    expect(SAMPLES.some(([status, call]) => status < 300 && requestFor(call).route === route)).toBe(true);
  },
);

test.each(SAMPLES)('%i to %s is as described', (...[status, call, body]) => {
  const request = requestFor(call, body);
  const reply = jira.handle(request);
  expect(reply).toMatchObject({ status });
  expect(disagreements({ ...request, reply })).toEqual([]);
});

test('a wrong scope, parameter, request, answer and field are each noticed', () => {
  const found = disagreements({
    method: 'POST',
    path: '/rest/api/3/search/jql?startAt=0',
    body: { maxResults: '5' },
    scopes: [],
    reply: { status: 200, body: { total: 1, issues: [{ key: 'A-1', fields: { status: { id: 3 } } }] } },
  });
  const expected = ['read:jira-work', 'startAt', 'request/maxResults', 'total', 'A-1.status/id'];
  expect(found).toEqual(expected.map((text) => expect.stringContaining(text)));
});
