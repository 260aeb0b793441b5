import { z } from 'zod';
import { answers, inLens, issueId, text } from './call';
import type { Refusal } from './errors';
import { MAX_EDITS_PER_CALL, MAX_RANKED_PER_CALL } from './limits';

/** In "A blocks B", A is `fromId`. */
const link = z.object({ typeId: issueId, fromId: issueId, toId: issueId });
export type IssueLink = z.infer<typeof link>;

const relink = z
  .object({ issueId, add: link.optional(), remove: link.optional() })
  .refine(({ add, remove }) => add ?? remove, 'must add or remove a link')
  .refine(
    (change) =>
      [change.add, change.remove].every(
        (one) => !one || (one.fromId === change.issueId) !== (one.toId === change.issueId),
      ),
    'must name links between the issue and another',
  );
export type Relink = z.infer<typeof relink>;

export interface RelinkResult {
  issueId: string;
  refusal?: Refusal;
  /** What this call did. A link that was there already is not `added`, so that an undo leaves it. */
  added?: boolean;
  removed?: boolean;
}

const rankPlace = z.object({ side: z.enum(['before', 'after']), anchorId: issueId });
export type RankPlace = z.infer<typeof rankPlace>;

export interface RankResult {
  issueId: string;
  refusal?: Refusal;
  /** Its Rank now, unless Jira could not be asked. */
  rank?: string;
  /** Its Rank before, and its place then among all the issues that the caller sees in Jira. */
  was?: RankPlace & { rank: string };
}

/** These take any issue that Jira shows the caller, since a drop may take it out of the lens before its undo. */
export const droppingCalls = {
  /** For each issue, makes one link and then deletes another. If the one to delete is gone, that is a CONFLICT. */
  relinkIssues: answers<{ results: RelinkResult[] }>().to({
    ...inLens,
    changes: z.array(relink).min(1).max(MAX_EDITS_PER_CALL),
  }),
  /** Ranks issues in the order given. One whose Rank is no longer the `expected` one is refused with CONFLICT. */
  rankIssues: answers<{ results: RankResult[] }>().to({
    ...inLens,
    ...rankPlace.shape,
    issues: z
      .array(z.object({ issueId, expected: text(300).optional() }))
      .min(1)
      .max(MAX_RANKED_PER_CALL),
    /** Issues that the caller has just ranked, which Jira's search may still have at their old places. */
    recentIds: z.array(issueId).max(MAX_RANKED_PER_CALL).optional(),
  }),
};
