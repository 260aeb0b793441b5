import type { FieldInfo } from '../../contract/fields';
import type { Issue } from '../../contract/issues';
import { type Item, textOf } from '../issues/field-order';
import { placingItems } from './view-order';

export interface Group<Member> {
  id: string;
  /** Absent in the group of issues that have no value. */
  item?: Item;
  name: string;
  members: Member[];
}

type IssueOf<Member> = (member: Member) => Issue | undefined;

const MOST_PROJECTS = 3;

/** A linked issue goes by its words, since “blocks APP-1” and “is blocked by APP-1” are two values. */
const idOf = (item: Item, { type }: FieldInfo): string =>
  `:${typeof item === 'object' && type !== 'issue' ? item.id : textOf(item)}`;

/** A group for each value, in the order met. A member with several values is in several. */
export function groupsOf<Member>(
  members: readonly Member[],
  issueOf: IssueOf<Member>,
  field: FieldInfo,
): Group<Member>[] {
  const groups = new Map<string, Group<Member>>();
  for (const member of members) {
    const items = placingItems(issueOf(member), field);
    for (const item of items.length > 0 ? items : [undefined]) {
      const id = item === undefined ? '' : idOf(item, field);
      let group = groups.get(id);
      if (!group) {
        const name = item === undefined ? `No ${field.name.toLowerCase()}` : textOf(item);
        groups.set(id, (group = { id, item, name, members: [] }));
      }
      if (group.members.at(-1) !== member) group.members.push(member);
    }
  }
  return [...groups.values()];
}

function datesOf(item: Item | undefined, format: Intl.DateTimeFormat): string {
  if (typeof item !== 'object' || !item.state) return '';
  const [start, end] = [Date.parse(item.start ?? ''), Date.parse(item.end ?? '')];
  if (Number.isNaN(start)) return 'no dates';
  return end >= start ? format.formatRange(start, end) : format.format(start);
}

function projectsOf<Member>({ members }: Group<Member>, issueOf: IssueOf<Member>): string {
  const keys = new Set(members.flatMap((member) => issueOf(member)?.key.replace(/-\d+$/, '') ?? []));
  return [...keys].sort().slice(0, MOST_PROJECTS).join(', ') + (keys.size > MOST_PROJECTS ? '…' : '');
}

/** Adds to equal names what differs: a sprint's dates, the projects of the issues in the group, or else a number. */
export function tellApart<Member>(
  groups: readonly Group<Member>[],
  issueOf: IssueOf<Member>,
  days: () => Intl.DateTimeFormat,
): void {
  const byName = new Map<string, Group<Member>[]>();
  for (const group of groups) {
    if (group.item === undefined) continue;
    const same = byName.get(group.name);
    if (same) same.push(group);
    else byName.set(group.name, [group]);
  }
  for (const same of byName.values()) {
    if (same.length < 2) continue;
    same.sort((a, b) => a.id.length - b.id.length || (a.id < b.id ? -1 : 1));
    const dates = same.map(({ item }) => datesOf(item, days()));
    const projects = same.map((group) => projectsOf(group, issueOf));
    const both = projects.map((keys, at) => [keys, dates[at]].filter(Boolean).join(', '));
    const words = [projects, dates, both].find((list) => new Set(list).size === same.length);
    for (const [at, group] of same.entries()) group.name += ` (${words?.[at] || at + 1})`;
  }
}
