import type { Issue } from '../../contract/issues';
import { type OutlineNode, topmost } from '../outline/nodes';
import { canMove, whyFixed } from '../outline/rules';
import { parentAt, type Target } from '../outline/targets';
import { issueOf, nameOf } from '../outline/titles';
import { planByHand } from './by-hand';
import { groupChange, whyNotSet } from './group-changes';
import {
  groupsFrom,
  hangsBy,
  holderOf,
  isSameRelation,
  type Landing,
  landingAt,
  type Relation,
} from './landing';
import { type Drop, type IssueDrop, type Plan, refused, type Scene } from './plan';
import { inserterOf, isSortedByRank, rankAt, spotsOf, standThere } from './rank-order';
import { attach, detach, relationsFor } from './relation-changes';

const STILL_LOADING = 'Some of these issues are still loading';
const NOT_RANKED = 'These issues are not in Rank order. Sort by Rank to reorder them';

/** The rows that a selection moves; the rest travel inside them. A selected group stands for nothing. */
export const draggable = (selected: readonly OutlineNode[]): OutlineNode[] =>
  topmost(selected.filter(({ row }) => row.kind !== 'group' && !row.placeholder));

const eachIssueOnce = (nodes: readonly OutlineNode[]): OutlineNode[] =>
  [...new Map(nodes.toReversed().map((node) => [node.row.issueId, node])).values()].sort(
    (a, b) => a.at - b.at,
  );

function staysWith(node: OutlineNode, holder: OutlineNode | undefined): boolean {
  const own = holderOf(node.parent);
  return own === holder || (own?.row.issueId !== undefined && own.row.issueId === holder?.row.issueId);
}

const isUnder = (node: OutlineNode | undefined, issueId: string): boolean =>
  node !== undefined && (node.row.issueId === issueId || isUnder(node.parent, issueId));

/** Whether its query goes on showing the row where it is, once it stands under another issue too. */
function keepsRepeat(scene: Scene, node: OutlineNode): boolean {
  const config = hangsBy(node) ? undefined : inserterOf(scene, node)?.config;
  return config?.type === 'jql' && config.dropRepeats === false;
}

interface Planned extends IssueDrop {
  node: OutlineNode;
  via?: number;
  choices?: Relation[];
}

function toHolder(
  scene: Scene,
  drop: Drop,
  landing: Landing,
  node: OutlineNode,
  issue: Issue,
): Planned | string {
  const { holder, relations } = landing;
  const { copy = false, relation: chosen } = drop;
  if (staysWith(node, holder)) return { node, issue, sets: [], words: [] };
  if (holder?.row.kind !== 'issue') {
    return hangsBy(node)
      ? `${issue.key} can go only under another issue. Delete takes it from under this one`
      : `A query puts ${issue.key} here. To have it elsewhere, move the generator`;
  }
  const above = issueOf(holder.row, scene.issues);
  if (!above) return STILL_LOADING;
  if (isUnder(holder, issue.id)) return 'Rows cannot go inside themselves';
  const possible = relationsFor(node, issue, above, relations, copy);
  if (typeof possible === 'string') return possible;
  const relation = possible.find((one) => chosen && isSameRelation(one, chosen)) ?? possible[0];
  if (!relation) return `No generator puts issues under ${above.key}`;
  const stays = copy || keepsRepeat(scene, node);
  const changes = attach(node, issue, holder, relation, { issues: scene.issues, stays });
  const choices = possible.length > 1 && !chosen ? possible : undefined;
  return { node, issue, ...changes, via: relation.via, choices };
}

function planIssue(scene: Scene, drop: Drop, landing: Landing, node: OutlineNode): Planned | string {
  const issue = issueOf(node.row, scene.issues);
  const planned = issue ? toHolder(scene, drop, landing, node, issue) : STILL_LOADING;
  if (typeof planned === 'string') return planned;
  for (const { field: id, value } of landing.groups) {
    const field = scene.fieldById.get(id);
    if (!field) return STILL_LOADING;
    const change = groupChange(planned.issue, field, value, groupsFrom(node.parent), drop.copy === true);
    const why = change && whyNotSet(field, value);
    if (why) return why;
    if (!change) continue;
    planned.sets.push(change.set);
    planned.words.push(change.words);
  }
  return planned;
}

function planInJira(scene: Scene, drop: Drop, landing: Landing): Plan {
  const { target } = drop;
  const nodes = eachIssueOnce(drop.nodes);
  const all: Planned[] = [];
  for (const node of nodes) {
    const planned = planIssue(scene, drop, landing, node);
    if (typeof planned === 'string') return refused(planned);
    all.push(planned);
  }
  const changed = all.filter(({ words }) => words.length > 0);
  if (changed.length === 0 && standThere(scene, nodes, target)) return { kind: 'nothing' };
  // A drop on a row, as against between two, keeps an issue's place in the backlog.
  const rank = target.side === 'into' && changed.length > 0 ? undefined : rankAt(scene, all, target);
  if (!rank && changed.length === 0) return refused(NOT_RANKED);
  if (rank) {
    const words = `Rank ${rank.side} ${scene.issues.get(rank.anchorId)?.key ?? 'its neighbour'}`;
    for (const planned of all) planned.words.push(words);
  }
  const drops = rank ? all : changed;
  return {
    kind: 'jira',
    drops: drops.map(({ issue, sets, link, shift, words }) => ({ issue, sets, link, shift, words })),
    rank,
    spotsBefore: spotsOf(drops.filter(({ shift }) => rank ?? shift).map(({ node }) => node)),
    choices: all.find(({ choices }) => choices)?.choices,
  };
}

/** A line beside a group is no place for an issue, so it counts as the group. */
const intoGroup = (target: Target): Target =>
  target.side !== 'end' && target.side !== 'first' && target.node.row.kind === 'group'
    ? { side: 'into', node: target.node }
    : target;

/** Turns a drop into its changes, or the reason why there can be none: for the hint, the preview and the keyboard alike. */
export function planDrop(scene: Scene, asked: Drop): Plan {
  const nodes = draggable(asked.nodes);
  const [first] = asked.nodes;
  if (nodes.length === 0) return refused(first ? whyFixed(first.row) : 'Select a row first');
  const placed = nodes.filter(({ row }) => canMove(row));
  const target = intoGroup(asked.target);
  const landing = landingAt(target);
  const followsJira = (node: OutlineNode): boolean =>
    node.row.kind === 'issue' &&
    (asked.copy === true ||
      (staysWith(node, landing.holder) && (landing.groups.length > 0 || isSortedByRank(scene, node))));
  const byHand = placed.find((node) => !followsJira(node));
  if (byHand && placed.length === nodes.length) return planByHand(scene, nodes, asked.target);
  if (byHand)
    return refused(
      `${nameOf(byHand.row, scene.issues)} was placed by hand. Move it apart from generated rows`,
    );
  if (parentAt(target)?.row.placeholder) return refused('That row is still being saved');
  return planInJira(scene, { ...asked, nodes, target }, landing);
}

/** What Delete does to generated rows: it clears their parents or removes their links, and deletes no issue. */
export function planDetach({ issues }: Scene, selected: readonly OutlineNode[]): Plan {
  const nodes = eachIssueOnce(draggable(selected));
  const drops: IssueDrop[] = [];
  for (const node of nodes) {
    const issue = issueOf(node.row, issues);
    const drop = issue ? detach(node, issue, issues) : STILL_LOADING;
    if (typeof drop === 'string') return refused(drop);
    drops.push(drop);
  }
  if (drops.length > 0) return { kind: 'jira', drops, spotsBefore: spotsOf(nodes) };
  return refused(selected[0] ? whyFixed(selected[0].row) : 'Select a row first');
}
