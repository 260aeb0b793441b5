import {
  findOperation,
  type Operation,
  type Parameter,
  platformSchema,
  scopesFor,
  violations,
} from './descriptions';

export interface Exchange {
  method: string;
  path: string;
  body?: unknown;
  scopes: readonly string[];
  reply: { status: number; body?: unknown };
}

/** The descriptions leave an issue's `fields` open, but describe these values elsewhere. */
const FIELD_SCHEMAS = Object.entries({
  status: 'StatusDetails',
  priority: 'Priority',
  issuetype: 'IssueTypeDetails',
  project: 'ProjectDetails',
  assignee: 'UserDetails',
  resolution: 'Resolution',
  security: 'SecurityLevel',
  parent: 'LinkedIssue',
  issuelinks: 'IssueLink',
  components: 'ProjectComponent',
  fixVersions: 'Version',
  timetracking: 'TimeTrackingDetails',
}).map(([field, name]) => ({ field, schema: platformSchema(name) }));

function fieldViolations(body: unknown = {}) {
  type Issue = { key?: string; fields?: Record<string, unknown> };
  const { issues = [body as Issue] } = body as { issues?: Issue[] };
  return issues.flatMap(({ key, fields }) =>
    FIELD_SCHEMAS.flatMap(({ field, schema }) =>
      [(key && fields?.[field]) ?? []].flat().flatMap((value) =>
        // A link as read has one end; the schema is also that of a new link, which needs both.
        violations(`${key}.${field}`, schema, value).filter(
          (text) => !/required property '(in|out)wardIssue'/.test(text),
        ),
      ),
    ),
  );
}

function valueFits({ schema }: Parameter, text: string) {
  const { type, enum: allowed } = schema.items ?? schema;
  return (schema.items ? text.split(',') : [text]).every((value) => {
    if (type === 'integer') return /^\d+$/.test(value);
    return type === 'boolean' ? /^(true|false)$/.test(value) : (allowed?.includes(value) ?? true);
  });
}

function queryDisagreements({ parameters = [] }: Operation, query: URLSearchParams) {
  const known = parameters.filter((parameter) => parameter.in === 'query');
  const missing = known.filter(({ name, required }) => required && !query.has(name));
  const wrong = [...query].filter(
    ([name, text]) => !known.some((one) => one.name === name && valueFits(one, text)),
  );
  return [
    ...missing.map(({ name }) => `the parameter ${name} is required`),
    ...wrong.map(([name, text]) => `${name}=${text} is not described`),
  ];
}

function requestDisagreements({ requestBody }: Operation, body: unknown) {
  const schema = requestBody?.content?.['application/json']?.schema;
  if (body === undefined) return requestBody?.required ? ['a body is required'] : [];
  return schema ? violations('request', schema, body) : ['no body is described'];
}

const keyPaths = (value: unknown, prefix = ''): string[] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) =>
        keyPaths(inner, Array.isArray(value) ? prefix : `${prefix}/${key}`),
      )
    : [`${prefix} (${typeof value})`];

/** Real sites give each custom field an `untranslatedName`, which the description leaves out. */
const isReal = (violation: string) => !violation.endsWith('{"additionalProperty":"untranslatedName"}');

function answerDisagreements({ responses }: Operation, { status, body }: Exchange['reply']) {
  if (!responses[status]) return [`the status ${status} is not described`];
  if (status === 204) return body === undefined ? [] : ['a 204 has a body'];
  const { schema, example } = responses[status].content?.['application/json'] ?? {};
  if (status >= 400) return violations('answer', schema ?? platformSchema('ErrorCollection'), body);
  if (schema) return [...violations('answer', schema, body).filter(isReal), ...fieldViolations(body)];
  // Some agile answers are described by an example only.
  const shown = keyPaths(JSON.parse(example ?? '{}'));
  return keyPaths(body)
    .filter((path) => !shown.includes(path))
    .map((path) => `answer${path} is not in the example`);
}

const asSent = (value: unknown) => (value === undefined ? undefined : JSON.parse(JSON.stringify(value)));

/** Every way in which a request and its answer differ from Atlassian's descriptions. */
export function disagreements({ method, path, body, scopes, reply }: Exchange) {
  const { pathname, searchParams } = new URL(path, 'https://jira.invalid');
  const operation = findOperation(method, pathname)?.operation;
  const needed = operation && scopesFor(operation);
  if (!operation || !needed) return [`${method} ${pathname} is not described for apps`];
  return [
    ...needed.filter((scope) => !scopes.includes(scope)).map((scope) => `the scope ${scope} is needed`),
    ...queryDisagreements(operation, searchParams),
    ...requestDisagreements(operation, asSent(body)),
    ...answerDisagreements(operation, { ...reply, body: asSent(reply.body) }),
  ].map((text) => `${method} ${pathname}: ${text}`);
}
