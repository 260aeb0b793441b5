import { z } from 'zod';
import { JiraError } from '../jira-error';
import { held, type Issue } from '../site/site';
import { parseDuration } from '../site/times';
import { type Field, type Stored, valuesOf } from './field';
import { type Editing, FieldError, readInput } from './read-input';
import { operationsOf } from './screens';
import type { Json } from './shapes';

export const Edit = z.strictObject({
  fields: z.record(z.string(), z.unknown()).default({}),
  update: z.record(z.string(), z.array(z.record(z.string(), z.unknown()))).default({}),
});
export type Edit = z.infer<typeof Edit>;

type Operation = [verb: string, input: unknown];

const estimate = z.string().nullish();
const Estimates = z.strictObject({ originalEstimate: estimate, remainingEstimate: estimate });
const Cleared = z.union([
  z.null(),
  z.literal(''),
  z.object({ none: z.literal(true) }),
  z.object({ accountId: z.null() }),
]);

/** As in Jira, an estimate that comes alone fills in for the other too, unless work has been logged against that. */
function readEstimates(operations: Operation[], issue: Issue | undefined): Json {
  const part: Record<string, number | null> = {};
  for (const [, input] of operations) {
    const parsed = Estimates.safeParse(input);
    if (!parsed.success)
      throw new FieldError('Specify originalEstimate, remainingEstimate or both, as text.');
    for (const [name, text] of Object.entries(parsed.data)) {
      const seconds = text ? parseDuration(text) : null;
      if (seconds === undefined)
        throw new FieldError(`The estimate '${text}' is invalid. Use the format 2w 4d 6h 45m.`);
      part[name] = seconds;
    }
  }
  const { originalEstimate, remainingEstimate } = part;
  const kept = issue?.timeSpent ? issue : undefined;
  return {
    originalEstimate: kept?.originalEstimate ?? remainingEstimate ?? null,
    remainingEstimate: kept?.remainingEstimate ?? originalEstimate ?? null,
    ...part,
  };
}

function applyOperation(
  field: Field,
  values: Stored[],
  [verb, input]: Operation,
  editing: Editing,
): Stored[] {
  const read = (one: unknown): Stored => readInput(field, one, editing);
  if (verb === 'add') return [...values, read(input)];
  if (verb === 'remove') {
    const removed = read(input);
    return values.filter((value) => value !== removed);
  }
  const isCleared = Cleared.safeParse(input).success;
  if (field.writes === 'sprints') {
    // An issue is given one sprint at a time, and keeps the closed ones as its history.
    const closed = values.filter((id) => held(editing.site.sprints, id).state === 'closed');
    return isCleared ? closed : [...closed, read(input)];
  }
  if (isCleared) return [];
  if (!field.many) return [read(input)];
  if (!Array.isArray(input)) throw new FieldError('data was not an array');
  return input.map(read);
}

const missing = (field: Field): string =>
  field.id === 'summary' ? 'You must specify a summary of the issue.' : `${field.name} is required.`;

function readField(field: Field, operations: Operation[], editing: Editing, issue: Issue | undefined): Json {
  const verbs = operationsOf(field);
  const [verb] = operations.find(([asked]) => !verbs.includes(asked)) ?? [];
  if (verb) {
    throw new FieldError(
      `Field does not support operation '${verb}'. Supported operation(s) are: '${verbs.join()}'`,
    );
  }
  if (field.id === 'timetracking') return readEstimates(operations, issue);
  let values = issue ? valuesOf(field, issue, editing.site) : [];
  for (const operation of operations)
    values = [...new Set(applyOperation(field, values, operation, editing))];
  if (field.required && !String(values[0] ?? '').trim()) throw new FieldError(missing(field));
  const value = field.many && values.length ? values : (values[0] ?? null);
  return { [field.writes === 'custom' ? field.id : String(field.writes)]: value };
}

/**
 * Turns a request's fields into part of an issue's entry, or refuses with a reason for each bad one.
 * `demanded` are the fields that the request may not leave out.
 */
export function readEdit(
  edit: Edit,
  screen: Field[],
  editing: Editing,
  issue?: Issue,
  demanded: Field[] = [],
): Json {
  const errors = new Map(demanded.map((field) => [field.id, missing(field)]));
  const part: Json = {};
  const custom: Json = {};
  for (const id of new Set([...Object.keys(edit.fields), ...Object.keys(edit.update)])) {
    const field = screen.find((shown) => shown.id === id);
    const isSet = Object.hasOwn(edit.fields, id);
    try {
      if (!field)
        throw new FieldError(`Field '${id}' cannot be set. It is not on the appropriate screen, or unknown.`);
      if (isSet && id in edit.update)
        throw new FieldError(`Field '${id}' cannot appear in both 'fields' and 'update'`);
      const operations = (edit.update[id] ?? [{ set: edit.fields[id] }]).flatMap((one) =>
        Object.entries(one),
      );
      if (operations.length === 0) continue;
      Object.assign(field.writes === 'custom' ? custom : part, readField(field, operations, editing, issue));
      errors.delete(id);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      errors.set(id, error.message);
    }
  }
  if (errors.size) throw new JiraError(400, [], Object.fromEntries(errors));
  return Object.keys(custom).length ? { ...part, custom } : part;
}
