import { fieldsOf } from '../fields/catalogue';
import { nameOf } from '../fields/choices';
import { type Field, type Stored, valuesOf } from '../fields/field';
import { type Issue, numberIn, type Site } from '../site/site';

export interface ChangeItem {
  field: string;
  fieldtype: 'jira' | 'custom';
  fieldId?: string;
  from: string | null;
  fromString: string | null;
  to: string | null;
  toString: string | null;
}

export interface Version {
  site: Site;
  issue: Issue;
}

const UNLOGGED = ['issuekey', 'statusCategory', 'creator', 'created', 'updated', 'resolutiondate'];
/** Changelogs have names of their own for these. Each value added or removed is an item. */
const LISTED_ONE_BY_ONE: Record<string, string> = { components: 'Component', fixVersions: 'Fix Version' };

/** The ids and the words for a field's values. */
function describe(field: Field, values: Stored[], { site, issue }: Version): [string | null, string | null] {
  if (values.length === 0) return [null, null];
  const { choices, kind } = field;
  const texts = values.map(String);
  if (choices) {
    const ids = texts.map((value) => choices.id(site, value, issue.projectId));
    return [ids.join(', '), texts.map((value) => nameOf(choices, site, value)).join(', ')];
  }
  const text = texts.join(' ');
  if (kind === 'issue') return [text, site.issues.get(text)?.key ?? null];
  return [kind === 'date' || kind === 'duration' ? text : null, text];
}

function itemsFor(field: Field, before: Version, after: Version): ChangeItem[] {
  const old = valuesOf(field, before.issue, before.site);
  const next = valuesOf(field, after.issue, after.site);
  if (old.length === next.length && old.every((value, at) => value === next[at])) return [];
  const item = (name: string, removed: Stored[], added: Stored[]): ChangeItem => {
    const [from, fromString] = describe(field, removed, before);
    const [to, toString] = describe(field, added, after);
    const fieldtype = field.customType ? 'custom' : 'jira';
    // Jira logs a new parent under a name that is no field's, and without a field id.
    const fieldId = field.id === 'parent' ? undefined : field.id;
    return { field: name, fieldtype, fieldId, from, fromString, to, toString };
  };
  const listName = LISTED_ONE_BY_ONE[field.id];
  if (listName) {
    return [
      ...old.filter((value) => !next.includes(value)).map((value) => item(listName, [value], [])),
      ...next.filter((value) => !old.includes(value)).map((value) => item(listName, [], [value])),
    ];
  }
  const systemName = field.id === 'parent' ? 'IssueParentAssociation' : field.id;
  return [item(field.customType ? field.name : systemName, old, next)];
}

export function changeItems(before: Version, after: Version): ChangeItem[] {
  const items = [...fieldsOf(after.site).values()]
    .filter(({ id }) => !UNLOGGED.includes(id))
    .flatMap((field) => itemsFor(field, before, after));
  if (
    before.issue.projectId === after.issue.projectId &&
    numberIn(before.issue.key) === numberIn(after.issue.key)
  ) {
    return items;
  }
  const keys = { fromString: before.issue.key, toString: after.issue.key };
  return [...items, { field: 'Key', fieldtype: 'jira', from: null, to: null, ...keys }];
}
