import type { FieldInfo } from '../../../contract/fields';
import type { Issue, Ref } from '../../../contract/issues';
import { type Item as FieldItem, itemsOf } from '../../issues/field-order';
import type { Issues } from '../../outline/titles';
import { person } from '../functions/items';
import { zoneOf } from '../time/zone';
import { Failure, quoted } from '../values/failure';
import type { Run } from '../values/run';
import { Item, itemOf, type Value } from '../values/value';
import { type FieldNames, fieldsOf, type IssuePart } from './names';

const CATEGORIES = { new: 'To Do', indeterminate: 'In Progress', done: 'Done' };
/** A link carries its words, such as “is blocked by”, and not its type's name. These are Jira's own types. */
const LINK_TYPES = Object.entries({
  Blocks: /block/,
  Cloners: /clone/,
  Duplicate: /duplicate/,
  Relates: /relate/,
});
const INWARD = /^is | (by|from)$/;

const refIn = (issue: Issue, fieldId: string): Ref | undefined =>
  itemsOf(issue.fields[fieldId]).find((item) => typeof item === 'object');

/** Gives issues' fields as a formula's values. It reaches only the issues that the viewer was given. */
export class IssueValues {
  private readonly items = new Map<Ref, Item>();
  private readonly days = new Map<string, number>();
  private readonly readers = new Map<string, (issue: Issue) => Value>();

  constructor(
    private readonly issues: Issues,
    private readonly names: FieldNames,
    /** The fields that were fetched for the formula. */
    private readonly fetched: readonly string[],
    private readonly run: Run,
  ) {}

  reader(part: IssuePart): (issue: Issue) => Value {
    if ('failure' in part) return () => part.failure;
    if ('field' in part) return this.fieldReader(part.field);
    const parentOf = (issue: Issue): Item | undefined => {
      const parent = refIn(issue, 'parent');
      return parent && this.issue(parent.id, parent.key);
    };
    const isSubtask = (issue: Issue): boolean => refIn(issue, 'issuetype')?.subtask === true;
    switch (part.derived) {
      case 'key':
        return ({ key }) => key;
      case 'issueid':
        return ({ id }) => Number(id);
      case 'statuscategory':
        return (issue) => this.ref(refIn(issue, 'status') ?? { id: '', name: '' }).property('category');
      case 'parenttask':
        return (issue) => (isSubtask(issue) ? parentOf(issue) : undefined);
      case 'epic':
        return (issue) => {
          if (!isSubtask(issue))
            return (refIn(issue, 'issuetype')?.level ?? 0) > 0 ? undefined : parentOf(issue);
          const story = this.issues.get(refIn(issue, 'parent')?.id ?? '');
          return story ? parentOf(story) : parentOf(issue)?.property('epic');
        };
      case 'linkedissues':
        return ({ fields }) =>
          itemsOf(fields.issuelinks).flatMap((link) =>
            typeof link === 'object' ? this.issue(link.id, link.key) : [],
          );
    }
  }

  issue(id: string, key = id): Item {
    const property = (name: string): Value => {
      if (name === 'id' || name === 'key') return name === 'id' ? Number(id) : key;
      const issue = this.issues.get(id);
      if (issue) return this.propertyReader(name)(issue);
      return (
        this.names.find(name) &&
        new Failure('value', `${key} is not in this lens, so its fields are not known.`)
      );
    };
    return new Item(key, property, `issue ${id}`);
  }

  private propertyReader(name: string): (issue: Issue) => Value {
    const known = this.readers.get(name);
    if (known) return known;
    const part = this.names.find(name);
    const isFetched = fieldsOf(part).every((id) => this.fetched.includes(id) || !this.names.byId.has(id));
    const failure = new Failure(
      'variable',
      `Write the name ${quoted(name)} out in the formula, so that the field is loaded.`,
    );
    const read = part ? this.reader(isFetched ? part : { failure }) : () => undefined;
    if (part) this.readers.set(name, read);
    return read;
  }

  private fieldReader(field: FieldInfo): (issue: Issue) => Value {
    const { id, type } = field;
    if (type === 'key') return ({ key }) => key;
    const one = (item: FieldItem, issue: Issue): Value => {
      if (typeof item === 'number') return type === 'duration' ? item * 1_000 : item;
      if (typeof item === 'string') return type === 'date' || type === 'datetime' ? this.moment(item) : item;
      if (type === 'issue')
        return id === 'issuelinks' ? this.link(item, issue) : this.issue(item.id, item.key);
      return type === 'user' ? person(item.id, item.name) : this.ref(item);
    };
    return (issue) => {
      const value = issue.fields[id];
      if (value === undefined || (type === 'number' && typeof value === 'number')) return value;
      return Array.isArray(value) ? value.map((item) => one(item, issue)) : one(value, issue);
    };
  }

  /** A day starts at midnight in the viewer's zone. */
  private moment(text: string | undefined): number | undefined {
    if (text === undefined) return undefined;
    const known = this.days.get(text);
    const parsed = known ?? Date.parse(text);
    if (Number.isNaN(parsed)) return undefined;
    if (known !== undefined || text.length > 10) return parsed;
    this.days.set(text, zoneOf(this.run).moment(parsed));
    return this.days.get(text);
  }

  private ref(ref: Ref): Item {
    const known = this.items.get(ref);
    if (known) return known;
    const { id, name, state } = ref;
    const category = ref.category && CATEGORIES[ref.category];
    const item = itemOf(name, {
      ...{ id, name, value: name, key: ref.key, category, statuscategory: category, state },
      ...{
        issubtask: Number(ref.subtask === true),
        hierarchylevel: ref.level,
        isreleased: Number(ref.released === true),
      },
      ...{ startdate: this.moment(ref.start ?? ref.startDate), enddate: this.moment(ref.end) },
      releasedate: this.moment(ref.releaseDate),
    });
    this.items.set(ref, item);
    return item;
  }

  private link({ id, key = '', name }: Ref, from: Issue): Item {
    const label = name.slice(0, name.length - key.length).trim();
    const [own, issue] = [this.issue(from.id, from.key), this.issue(id, key)];
    const [source, destination] = INWARD.test(label) ? [issue, own] : [own, issue];
    const type = LINK_TYPES.find(([, words]) => words.test(label))?.[0] ?? label;
    return itemOf(name, { type, label, issue, source, destination });
  }
}
