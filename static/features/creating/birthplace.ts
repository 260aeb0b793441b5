import type { Issue } from '../../../src/contract/issues';
import type { Place } from '../../../src/contract/rows';
import { generatorsOn, type GroupValue, landingAt, type Relation } from '../../../src/core/dropping/landing';
import type { Seat } from '../../../src/core/dropping/shifts';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { canHold } from '../../../src/core/outline/rules';
import { parentAt, placeAt, type Target } from '../../../src/core/outline/targets';
import { issueOf, type Issues } from '../../../src/core/outline/titles';
import { rowsInWords, targetInWords } from '../../page/row-words';

/** Where a new issue is to go, and the issues there that it takes after. With no `place`, `folder` or `seat` it has no row. */
export interface Birthplace {
  /** Of its hand-placed row. */
  place?: Place;
  /** The folder that it replaces. */
  folder?: { id: string; name: string };
  /** Where generators will have it. */
  seat?: Seat;
  destination: string;
  /** The nearest issue above. */
  parent: Issue | undefined;
  /** Any one of these to `parent` puts it there. */
  relations: Relation[];
  groups: GroupValue[];
  neighbour: Issue | undefined;
  /** An issue that will stand beneath it. */
  child?: Issue;
}

const issueRowAt = (node: OutlineNode | undefined): OutlineNode | undefined =>
  !node || node.row.kind === 'issue' ? node : issueRowAt(node.parent);

const issueAt = (node: OutlineNode | undefined, issues: Issues): Issue | undefined =>
  node && issueOf(node.row, issues);

/** It is generated where its neighbours are, and otherwise placed by hand. */
export function birthplace(target: Target, top: readonly OutlineNode[], issues: Issues): Birthplace {
  const above = parentAt(target);
  const beside = target.side === 'after' && target.node.row.kind === 'issue' ? target.node : undefined;
  const neighbour = beside ?? (above?.children ?? top).findLast(({ row }) => row.kind === 'issue');
  const { holder, relations, groups } = landingAt(target);
  const isAmongPlaced = neighbour !== undefined && !neighbour.row.generated;
  const common = {
    destination: above ? `inside ${rowsInWords([above], issues)}` : 'at the top level',
    parent: issueAt(issueRowAt(holder), issues),
    neighbour: issueAt(neighbour, issues),
    relations: [],
    groups,
  };
  const seat = { rowId: holder?.id ?? null, issueId: holder?.row.issueId };
  if (relations.length > 0 && !isAmongPlaced) {
    const isLikeNeighbour = ({ via }: Relation): number => Number(via === (neighbour?.row.via ?? 0));
    return {
      ...common,
      seat,
      relations: relations.toSorted((a, b) => isLikeNeighbour(b) - isLikeNeighbour(a)),
    };
  }
  if (groups.length === 0)
    return { ...common, place: placeAt(target), destination: targetInWords(target, issues) };
  const inserts = generatorsOn(holder?.children ?? top).some(({ config }) => config.type === 'jql');
  if (inserts && !isAmongPlaced) return { ...common, seat };
  return { ...common, place: !holder || canHold(holder.row) ? { parentId: seat.rowId } : undefined };
}

export const inPlaceOf = (folder: OutlineNode, issues: Issues): Birthplace => ({
  folder: { id: folder.id, name: folder.row.name ?? '' },
  destination: `in place of ${rowsInWords([folder], issues)}`,
  parent: issueAt(issueRowAt(folder.parent), issues),
  relations: [],
  groups: [],
  neighbour: issueAt(
    folder.siblings.find(({ row }) => row.kind === 'issue'),
    issues,
  ),
  child: issueAt(
    folder.children.find(({ row }) => row.kind === 'issue'),
    issues,
  ),
});
