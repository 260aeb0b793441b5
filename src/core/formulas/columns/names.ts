import { STORY_POINTS } from '../../../contract/base-fields';
import type { FieldInfo } from '../../../contract/fields';
import { Failure, quoted } from '../values/failure';
import { plainName } from '../values/value';

/** What an issue has that is no field of its own, with the fields that it is read from. */
export const DERIVED = {
  key: [],
  issueid: [],
  statuscategory: [],
  epic: ['parent'],
  parenttask: ['parent'],
  linkedissues: ['issuelinks'],
} satisfies Record<string, string[]>;

export type Derived = keyof typeof DERIVED;
export type IssuePart = { field: FieldInfo } | { derived: Derived } | { failure: Failure };

/** Expr's names, where they are neither the field's id nor sure to be its name. */
const ALIASES = new Map(
  Object.entries({
    ...{ issuekey: 'key', epiclink: 'epic', type: 'issuetype', component: 'components', label: 'labels' },
    ...{
      fixversion: 'fixVersions',
      versions: 'fixVersions',
      affectsversions: 'versions',
      affectsversion: 'versions',
    },
    ...{ affectedversions: 'versions', createddate: 'created', updateddate: 'updated', due: 'duedate' },
    ...{
      resolved: 'resolutiondate',
      resolveddate: 'resolutiondate',
      originalestimate: 'timeoriginalestimate',
    },
    ...{ remainingestimate: 'timeestimate', links: 'issuelinks', points: STORY_POINTS },
  }),
);

const LEFT_OUT = /^(comments?|lastcomment|worklogs?|remotelinks)$/;
const BENEATH = /^(subtasks|stories|epicstories)$/;

/** Finds the site's fields by the names that a formula gives them. */
export class FieldNames {
  readonly byId: ReadonlyMap<string, FieldInfo>;
  private readonly byPlainId: ReadonlyMap<string, FieldInfo>;
  private readonly byName = new Map<string, FieldInfo[]>();

  constructor(readonly fields: readonly FieldInfo[]) {
    this.byId = new Map(fields.map((field) => [field.id, field]));
    this.byPlainId = new Map(fields.map((field) => [plainName(field.id), field]));
    for (const field of this.byId.values()) {
      const name = plainName(field.name);
      this.byName.set(name, [...(this.byName.get(name) ?? []), field]);
    }
  }

  /** Jira's own fields go by id first, as their names come in the viewer's language. */
  find(written: string): IssuePart | undefined {
    const name = plainName(written);
    const named = this.byName.get(name) ?? [];
    // A field of the site's own outranks a short alias, such as “points”.
    const alias =
      named.length > 0 && /^(points|due|links|label)$/.test(name) ? name : (ALIASES.get(name) ?? name);
    if (Object.hasOwn(DERIVED, alias)) return { derived: alias as Derived };
    const field =
      this.byId.get(alias) ?? this.byPlainId.get(alias) ?? (named.length === 1 ? named[0] : undefined);
    if (field) return { field };
    const refuse = (message: string): IssuePart => ({ failure: new Failure('variable', message) });
    if (named.length > 1)
      return refuse(`${named.length} fields are called ${quoted(written)}. Bind the name to one of them.`);
    if (LEFT_OUT.test(name))
      return refuse(
        `Formulas cannot read ${quoted(written)}: Lens does not load comments, work logs or web links.`,
      );
    if (BENEATH.test(name))
      return refuse(
        `Formulas cannot read ${quoted(written)}. Use the rows beneath, as in ARRAY#children{this}.`,
      );
    return undefined;
  }
}

export const fieldsOf = (part: IssuePart | undefined): string[] =>
  !part || 'failure' in part ? [] : 'field' in part ? [part.field.id] : DERIVED[part.derived];
