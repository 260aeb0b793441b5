import { MAX_RANKED_PER_CALL } from '../../src/contract/limits';

/** An undo brings an issue back to its place but under a new Rank, which the undo before it must not take for someone else's. */
export class OwnRanks {
  /** The issues ranked last, which Jira's search may not have caught up with. */
  recentIds: string[] = [];
  private readonly successors = new Map<string, Map<string, string>>();

  /** The Rank that stands today for one that an issue was given. */
  current(issueId: string, rank: string): string {
    return this.successors.get(issueId)?.get(rank) ?? rank;
  }

  note(issueId: string, rank: string, restores: string | undefined): void {
    this.recentIds = [...this.recentIds.filter((id) => id !== issueId), issueId].slice(-MAX_RANKED_PER_CALL);
    const known = this.successors.get(issueId) ?? new Map<string, string>();
    if (restores === undefined) return void known.delete(rank);
    for (const [old, successor] of known) if (successor === restores) known.set(old, rank);
    this.successors.set(issueId, known.set(restores, rank));
  }
}
