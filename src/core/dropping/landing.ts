import type { IssueLink } from '../../contract/dropping';
import type { GeneratorView } from '../../contract/generators';
import { extendsAt } from '../generators/results';
import type { Item } from '../issues/field-order';
import type { OutlineNode } from '../outline/nodes';
import { parentAt, type Target } from '../outline/targets';

/** What holds a row under the issue above it. `via` is as in `OutlineRow`. */
export type Relation =
  | { type: 'parent'; via: number }
  | { type: 'link'; via: number; typeId: string; direction: 'outward' | 'inward'; label: string };

/** `value` is absent for the group of issues that have none. */
export interface GroupValue {
  field: string;
  value?: Item;
}

/** What an issue must have in Jira to stand at a place. */
export interface Landing {
  /** The issue or folder that the place is in, whatever groups lie between. Absent at the top. */
  holder?: OutlineNode;
  /** Any one of these to the holder's issue puts a row there. Empty unless an extender extends the holder. */
  relations: Relation[];
  /** Of the groups between the holder and the place, outermost first. */
  groups: GroupValue[];
}

/** A level can hold 100,000 rows, and is asked about on every frame of a drag. */
const generatorsByLevel = new WeakMap<readonly OutlineNode[], GeneratorView[]>();

export function generatorsOn(level: readonly OutlineNode[]): GeneratorView[] {
  const active =
    generatorsByLevel.get(level) ??
    level.flatMap(({ row: { generator } }) => (generator && !generator.paused ? generator : []));
  generatorsByLevel.set(level, active);
  return active;
}

/** The levels from the top down to the node's own. */
export const levelsAbove = (node: OutlineNode | undefined): (readonly OutlineNode[])[] =>
  node ? [...levelsAbove(node.parent), node.siblings] : [];

/** The extenders that reach a row, in the order that `via` counts them. */
export const extendersOver = (node: OutlineNode): GeneratorView[] =>
  [...levelsAbove(node), node.children]
    .flatMap(generatorsOn)
    .filter(({ config }) => config.type === 'children' || config.type === 'links');

export const holderOf = (node: OutlineNode | undefined): OutlineNode | undefined =>
  node?.row.kind === 'group' ? holderOf(node.parent) : node;

export const groupsFrom = (node: OutlineNode | undefined): GroupValue[] =>
  node?.row.group ? [...groupsFrom(node.parent), node.row.group] : [];

function toRelation({ config, linkTypeId, linkLabel }: GeneratorView, via: number): Relation | undefined {
  if (config.type === 'children') return { type: 'parent', via };
  if (config.type !== 'links' || !linkTypeId) return undefined;
  const label = linkLabel ?? config.linkType;
  return { type: 'link', via, typeId: linkTypeId, direction: config.direction, label };
}

/** Nothing for a row that was placed by hand or inserted by a query. */
export function hangsBy({ row, parent }: OutlineNode): Relation | undefined {
  const [holder, via] = [holderOf(parent), row.via ?? 0];
  if (!row.generated || row.kind !== 'issue' || holder?.row.kind !== 'issue') return undefined;
  const extender = extendersOver(holder)[via];
  return extender && toRelation(extender, via);
}

const stepsOfExtension = (node: OutlineNode | undefined): number =>
  node && hangsBy(node) ? 1 + stepsOfExtension(holderOf(node.parent)) : 0;

const levelOf = (node: OutlineNode | undefined): number =>
  node ? levelOf(node.parent) + Number(node.row.kind === 'issue') : 0;

interface Reach {
  type: string;
  depth?: number;
  fromLevel?: number;
}

export const isSameRelation = (a: Relation, b: Relation): boolean =>
  a.type === 'link' && b.type === 'link'
    ? a.typeId === b.typeId && a.direction === b.direction
    : a.type === b.type;

function relationsUnder(holder: OutlineNode): Relation[] {
  const [steps, level] = [stepsOfExtension(holder), levelOf(holder)];
  const all = extendersOver(holder).flatMap((extender, via) => {
    const { depth = Infinity, fromLevel = 1 }: Reach = extender.config;
    const reaches =
      extendsAt({ kind: 'children', depth, fromLevel }, steps, level) ||
      // The count starts again at an issue that a query gives too, which only the server knows.
      holder.children.some(({ row }) => row.generated && (row.via ?? 0) === via);
    return (reaches && toRelation(extender, via)) || [];
  });
  return all.filter((one, at) => all.findIndex((other) => isSameRelation(one, other)) === at);
}

/** The parent, link and field values that a row gets at a place, whether it is dropped or created there. */
export function landingAt(target: Target): Landing {
  const parent = parentAt(target);
  const holder = holderOf(parent);
  const relations = holder?.row.kind === 'issue' ? relationsUnder(holder) : [];
  return { holder, relations, groups: groupsFrom(parent) };
}

/** The link that puts one issue under another. In "A blocks B", A is `fromId`. */
export function linkFor(
  { typeId, direction }: Extract<Relation, { type: 'link' }>,
  aboveId: string,
  belowId: string,
): IssueLink {
  return direction === 'outward'
    ? { typeId, fromId: aboveId, toId: belowId }
    : { typeId, fromId: belowId, toId: aboveId };
}
