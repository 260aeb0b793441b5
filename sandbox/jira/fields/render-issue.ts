import { unsupported } from '../jira-error';
import { type Issue, projectOf, type Site } from '../site/site';
import { jiraTime } from '../site/times';
import type { Seen } from '../site/viewer';
import { fieldsOf } from './catalogue';
import { type Field, type Stored, valuesOf } from './field';
import { api, documentShape, type Json } from './shapes';

/** Reads Jira's `fields` parameter. As in Jira, a custom field that no longer exists is passed over. */
export function selectFields(site: Site, asked: string[]): Field[] {
  const known = fieldsOf(site);
  const names = asked.flatMap((name) => name.split(','));
  const wanted = names.every((name) => name.startsWith('-')) ? ['*navigable', ...names] : names;
  const fields = wanted.flatMap((name) => {
    if (name === '*all') return [...known.values()];
    if (name === '*navigable') return [...known.values()].filter((field) => field.navigable !== false);
    if (!known.has(name) && !/^(id|key|-.+|customfield_\d+)$/.test(name)) {
      throw unsupported(`the field '${name}'`);
    }
    return known.get(name) ?? [];
  });
  return [...new Set(fields)].filter((field) => !names.includes(`-${field.id}`));
}

function renderValue(field: Field, value: Stored, issue: Issue, site: Site): unknown {
  if (field.choices) return field.choices.shape(site, String(value), projectOf(site, issue));
  if (field.kind === 'datetime') return jiraTime(value);
  return field.kind === 'document' ? documentShape(String(value)) : value;
}

function renderField(field: Field, issue: Issue, seen: Seen): unknown {
  if (field.render) return field.render(issue, seen);
  const values = valuesOf(field, issue, seen.site).map((value) =>
    renderValue(field, value, issue, seen.site),
  );
  // An empty list is [] in a system field and null in a custom one.
  if (field.many && (values.length > 0 || !field.customType)) return values;
  return values[0] ?? null;
}

export function renderIssue(issue: Issue, fields: Field[], seen: Seen): Json {
  const rendered: Json = {};
  for (const field of fields) rendered[field.id] = renderField(field, issue, seen);
  const { id, key } = issue;
  return { id, key, self: api(`issue/${id}`), fields: fields.length ? rendered : undefined };
}
