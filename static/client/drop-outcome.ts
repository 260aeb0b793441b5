import type { RankResult, RelinkResult } from '../../src/contract/dropping';
import type { Refusal } from '../../src/contract/errors';
import type { Issue } from '../../src/contract/issues';
import type { Spot } from '../../src/core/dropping/shifts';
import type { Picture } from './drop-pictures';
import type { Ranking, Work } from './drop-work';
import { HIDDEN_PARENT } from './edit-step';
import { type ChangeOutcome, changesBack } from './issue-changes';

export interface Failure extends Refusal {
  issue: Issue;
}

export interface DropOutcome {
  /** How many fields, links and ranks have changed. A link that was replaced is one. */
  changes: number;
  failures: Failure[];
  made: Picture;
  /** What takes it back. */
  back: Work;
  /** What no undo can take back. */
  lasting: Failure[];
}

interface Answers {
  refusals: ReadonlyMap<string, Refusal>;
  edited: readonly ChangeOutcome[];
  linked: readonly RelinkResult[];
  /** By call. */
  ranked: readonly RankResult[][];
}

const NO_FORMER_PLACE = 'Jira did not say where it was ranked before.';

/** Takes one call's issues back to their places, those from the same gap together and in their old order. */
function rankingsBack(results: readonly RankResult[]): Ranking[] {
  const byPlace = new Map<string, Ranking>();
  const moved = results.flatMap(({ issueId, rank, was }) => (was ? { issueId, rank, was } : []));
  for (const { issueId, rank, was } of moved.sort((a, b) => (a.was.rank < b.was.rank ? -1 : 1))) {
    const { side, anchorId } = was;
    const ranking = byPlace.get(side + anchorId) ?? { side, anchorId, issues: [] };
    ranking.issues.push({ issueId, expected: rank, restores: was.rank });
    byPlace.set(side + anchorId, ranking);
  }
  return [...byPlace.values()];
}

const spotsFor = (spots: readonly Spot[], keeps: (issueId: string) => boolean): Spot[] =>
  spots.map((spot) => ({ ...spot, issueIds: spot.issueIds.filter(keeps) }));

export function outcomeOf(work: Work, { refusals, edited, linked, ranked }: Answers): DropOutcome {
  const asked = new Map(work.links.map((change) => [change.issueId, change]));
  const links = linked.flatMap(({ issueId, added, removed }) => {
    const { add, remove } = asked.get(issueId) ?? {};
    return added || removed
      ? { issueId, add: removed ? remove : undefined, remove: added ? add : undefined }
      : [];
  });
  const ranks = ranked.flat().filter(({ refusal }) => !refusal);
  const orphaned = new Set(edited.flatMap(({ issue, hadHiddenParent }) => (hadHiddenParent ? issue.id : [])));
  const seated = new Set([
    ...edited.flatMap(({ issue, made }) => (made.includes('parent') ? issue.id : [])),
    ...linked.flatMap(({ issueId, refusal }) => (refusal ? [] : issueId)),
  ]);
  const shifts = work.shifts.filter(({ issue }) => seated.has(issue.id));
  const spots = spotsFor(work.spots, (id) => !refusals.has(id));
  const relinked = new Map(links.map((change) => [change.issueId, change]));
  const failuresOf = (entries: [string, Refusal][]): Failure[] =>
    entries.flatMap(([id, refusal]) => {
      const issue = work.issues.get(id);
      return issue ? { issue, ...refusal } : [];
    });
  const touched = new Set([...seated, ...ranks.map(({ issueId }) => issueId)]);

  return {
    changes: edited.flatMap(({ made }) => made).length + links.length + ranks.length,
    failures: failuresOf([...refusals]).map((failure) =>
      touched.has(failure.issue.id)
        ? { ...failure, error: `It moved only in part. ${failure.error}` }
        : failure,
    ),
    made: { shifts, spots },
    back: {
      issues: work.issues,
      fields: changesBack(edited).map((change) => ({ ...change, screen: work.screen })),
      screen: work.screen,
      links,
      rankings: ranked.toReversed().flatMap(rankingsBack),
      shifts: shifts.flatMap(({ issue, from, to }) => {
        // A link that was there before the drop stays, and so does its row.
        const stays = asked.has(issue.id) && !relinked.get(issue.id)?.remove;
        return orphaned.has(issue.id) ? [] : { issue, from: stays ? undefined : to, to: from };
      }),
      spots: spotsFor(work.spotsBefore, (id) => touched.has(id)),
      spotsBefore: spots,
    },
    lasting: failuresOf([
      ...[...orphaned].map((id): [string, Refusal] => [id, { error: HIDDEN_PARENT, code: 'CONFLICT' }]),
      ...ranks
        .filter(({ was }) => !was)
        .map(({ issueId }): [string, Refusal] => [issueId, { error: NO_FORMER_PLACE, code: 'CONFLICT' }]),
    ]),
  };
}
