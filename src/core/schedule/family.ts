import type { Dependency } from '../../contract/plan-terms';
import type { Task } from './tasks';

/** A task among its relatives by Jira's `parent`. */
export interface Member {
  task: Task;
  parent?: Member;
  children: Member[];
  /** Its place in the family's order, where its descendants follow it up to `last`. */
  at: number;
  last: number;
  /** It or an ancestor is an end of a tie. Most members are not, and need no place in any graph. */
  isTied: boolean;
}

export interface Tie {
  dependency: Dependency;
  from: Member;
  to: Member;
  /** One end is an ancestor of the other, so it binds those two alone. */
  direct: boolean;
}

export interface Family {
  /** Parents come before their children. */
  members: Member[];
  /** The dependencies with a task at both ends. */
  ties: Tie[];
}

const holds = (above: Member, below: Member): boolean => above.at <= below.at && below.at <= above.last;

export function familyOf(tasks: readonly Task[], dependencies: readonly Dependency[]): Family {
  const byId = new Map<string, Member>();
  for (const task of tasks)
    byId.set(task.id, { task, parent: undefined, children: [], at: -1, last: -1, isTied: false });
  for (const member of byId.values()) {
    member.parent = byId.get(member.task.parentId ?? '');
    member.parent?.children.push(member);
  }
  const members: Member[] = [];
  const descend = (root: Member): void => {
    const waiting = [root];
    for (let member; (member = waiting.pop());) {
      member.at = member.last = members.push(member) - 1;
      for (const child of member.children) waiting.push(child);
    }
  };
  for (const member of byId.values()) if (!member.parent) descend(member);
  // Issues that were fetched at different moments may be each other's parents. Such a ring is cut.
  for (let member of byId.values()) {
    if (member.at >= 0) continue;
    for (const seen = new Set<Member>(); member.parent && !seen.has(member); member = member.parent)
      seen.add(member);
    member.parent?.children.splice(member.parent.children.indexOf(member), 1);
    member.parent = undefined;
    descend(member);
  }
  for (const { parent, last } of members.toReversed()) if (parent) parent.last = Math.max(parent.last, last);

  const ties: Tie[] = [];
  for (const dependency of dependencies) {
    const [from, to] = [byId.get(dependency.from), byId.get(dependency.to)];
    if (from && to) ties.push({ dependency, from, to, direct: holds(from, to) || holds(to, from) });
  }
  for (const { from, to } of ties) from.isTied = to.isTied = true;
  for (const member of members) if (member.parent?.isTied) member.isTied = true;
  return { members, ties };
}
