import { z } from 'zod';
import { findIssue, held, isActive } from '../site/site';
import { jiraTime } from '../site/times';
import { type Viewer, viewerOf } from '../site/viewer';
import type { Switches } from '../switches';
import type { Choices } from './choices';
import type { Field, Stored } from './field';
import { allowedValues, type Place } from './screens';

export interface Editing extends Place {
  viewer: Viewer;
  switches: Switches;
}

/** Jira's reason for refusing one field's value. */
export class FieldError extends Error {}

function expect<Value>(schema: z.ZodType<Value>, input: unknown, message: string): Value {
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw new FieldError(message);
  return parsed.data;
}

interface DocumentNode {
  type: string;
  text?: string;
  content?: DocumentNode[];
}

const DocumentNode: z.ZodType<DocumentNode> = z.lazy(() =>
  z.object({
    type: z.string(),
    text: z.string().min(1).optional(),
    content: z.array(DocumentNode).optional(),
  }),
);
const Document = z.object({ type: z.literal('doc'), version: z.literal(1), content: z.array(DocumentNode) });
const textIn = (node: DocumentNode): string =>
  node.type === 'hardBreak' ? '\n' : (node.text ?? node.content?.map(textIn).join('') ?? '');

const Reference = z.record(z.string(), z.unknown());
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,3})?(Z|[-+]\d\d:?\d\d)$/;

function readText(field: Field, input: unknown): string {
  const text = expect(z.string(), input, 'Operation value must be a string');
  if (text.length > 255) throw new FieldError(`${field.name} can't exceed 255 characters.`);
  if (field.id === 'summary' && /[\r\n]/.test(text)) {
    throw new FieldError('The summary is invalid because it contains newline characters.');
  }
  if (text && field.customType?.endsWith(':url')) expect(z.url(), text, 'Not a valid URL');
  return text;
}

function readUser(field: Field, input: unknown, { site, project, switches }: Editing): string {
  const { accountId, id } = expect(Reference, input, 'data was not an object');
  const user = site.users.get(String(accountId ?? id));
  if (!user) throw new FieldError(`Specify a valid value for ${field.id}`);
  if (field.id === 'assignee' && !(isActive(user) && viewerOf(site, user, switches).has('browse', project))) {
    throw new FieldError(`User '${user.id}' cannot be assigned issues.`);
  }
  return user.id;
}

function readSprint(input: unknown, { site }: Editing): number {
  const sprint = site.sprints.get(
    String(expect(z.number(), input, 'Number value expected as the Sprint id.')),
  );
  if (!sprint) throw new FieldError('We could not find the sprint');
  if (sprint.state === 'closed') throw new FieldError('Issue can be assigned only active or future sprints.');
  return sprint.id;
}

function readChoice(field: Field, choices: Choices, input: unknown, editing: Editing): Stored {
  if (choices.type === 'user') return readUser(field, input, editing);
  if (field.writes === 'sprints') return readSprint(input, editing);
  const word = choices.type === 'option' ? 'value' : 'name';
  const message = `Specify a valid 'id' or '${word}' for ${field.name}`;
  const { id, [word]: name } = expect(Reference, input, message);
  const found = allowedValues(field, editing).find((value) =>
    id === undefined ? value === name : choices.id(editing.site, value, editing.project.id) === id,
  );
  if (found === undefined) throw new FieldError(message);
  return found;
}

/** Gives the parent's key. A sub-task goes under a standard issue of its project, the rest one level up. */
function readParent(input: unknown, { site, viewer, project, type }: Editing): string {
  const { id, key } = expect(Reference, input, 'data was not an object');
  const parent = findIssue(site, String(id ?? key));
  if (!parent || !viewer.sees(parent)) throw new FieldError('Could not find issue by id or key.');
  const { level } = held(site.issueTypes, type);
  if (held(site.issueTypes, parent.type).level !== level + 1) {
    throw new FieldError('Given parent work item does not belong to appropriate hierarchy.');
  }
  if (level < 0 && parent.projectId !== project.id) {
    throw new FieldError('A sub-task must be in the same project as its parent.');
  }
  return parent.key;
}

/** One value, from the form that Jira's API takes to the form that a site holds. */
export function readInput(field: Field, input: unknown, editing: Editing): Stored {
  if (field.choices) return readChoice(field, field.choices, input, editing);
  switch (field.kind) {
    case 'issue':
      return readParent(input, editing);
    case 'number':
      return expect(z.number(), input, 'Operation value must be a number');
    case 'date':
      return expect(z.iso.date(), input, `Error parsing date string: ${JSON.stringify(input)}`);
    case 'datetime': {
      const time = z.string().refine((text) => TIME.test(text) && !Number.isNaN(Date.parse(text)));
      return jiraTime(expect(time, input, `Error parsing time: ${JSON.stringify(input)}`));
    }
    case 'document': {
      const message = 'Operation value must be an Atlassian Document (see the Atlassian Document Format)';
      return expect(Document, input, message).content.map(textIn).join('\n');
    }
    case 'label': {
      const label = readText(field, input);
      return expect(
        z.string().regex(/^\S+$/),
        label,
        `The label '${label}' contains spaces which is invalid.`,
      );
    }
    default:
      return readText(field, input);
  }
}
