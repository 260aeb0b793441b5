import type { RankPlace, Relink } from '../../src/contract/dropping';
import type { Issue } from '../../src/contract/issues';
import { MAX_RANKED_PER_CALL } from '../../src/contract/limits';
import { chunks } from '../../src/core/batching/batches';
import type { JiraPlan } from '../../src/core/dropping/plan';
import type { Shift, Spot } from '../../src/core/dropping/shifts';
import type { IssueChange } from './issue-changes';

/** One call's worth. In an undo each issue has the Rank that it must still hold, and the one that it goes back to. */
export interface Ranking extends RankPlace {
  issues: { issueId: string; expected?: string; restores?: string }[];
}

/** A drop, or its undo, as it is sent: fields, then links, then Rank. */
export interface Work {
  issues: ReadonlyMap<string, Issue>;
  fields: IssueChange[];
  /** The values that a transition requires, which a redo needs again. */
  screen: IssueChange['screen'];
  links: Relink[];
  rankings: Ranking[];
  shifts: readonly Shift[];
  spots: readonly Spot[];
  spotsBefore: readonly Spot[];
}

function rankingsOf({ rank }: JiraPlan): Ranking[] {
  if (!rank) return [];
  const { issueIds, anchorId, descending } = rank;
  const side = (rank.side === 'before') === descending ? 'after' : 'before';
  const parts = chunks(descending ? issueIds.toReversed() : issueIds, MAX_RANKED_PER_CALL);
  // Each part lands next to the anchor, and pushes the earlier ones away from it.
  return (side === 'after' ? parts.toReversed() : parts).map((ids) => ({
    side,
    anchorId,
    issues: ids.map((issueId) => ({ issueId })),
  }));
}

export function toWork(plan: JiraPlan, screen?: IssueChange['screen']): Work {
  const { drops, rank, spotsBefore } = plan;
  return {
    issues: new Map(drops.map(({ issue }) => [issue.id, issue])),
    fields: drops.flatMap(({ issue, sets }) => (sets.length > 0 ? { issue, sets, screen } : [])),
    screen,
    links: drops.flatMap(({ issue, link }) => (link ? { issueId: issue.id, ...link } : [])),
    rankings: rankingsOf(plan),
    shifts: drops.flatMap(({ shift }) => shift ?? []),
    spots: rank ? [rank] : [],
    spotsBefore,
  };
}
