import type { RankResult, Relink, RelinkResult } from '../../src/contract/dropping';
import { LensError, type Refusal } from '../../src/contract/errors';
import { MAX_EDITS_PER_CALL } from '../../src/contract/limits';
import { chunks } from '../../src/core/batching/batches';
import type { Connection } from './connection';
import { type DropOutcome, outcomeOf } from './drop-outcome';
import { DropPictures } from './drop-pictures';
import type { Ranking, Work } from './drop-work';
import { errorMessage } from './error-message';
import type { IssueEdits } from './issue-edits';
import type { OutlineSync } from './outline-sync';
import { OwnRanks } from './own-ranks';

export interface Sending {
  /** Hears which part of the work is done, from 0 to 1. */
  onProgress?: (done: number) => void;
  /** Stops after the call that is on its way. */
  signal?: AbortSignal;
}

const stopped = (): LensError => new LensError('INVALID', 'You stopped before this issue was reached.');

function refusing(
  error: unknown,
  asked: readonly { issueId: string }[],
): { issueId: string; refusal: Refusal }[] {
  const refusal: Refusal = {
    error: errorMessage(error),
    code: error instanceof LensError ? error.code : 'INTERNAL',
  };
  return asked.map(({ issueId }) => ({ issueId, refusal }));
}

/** Sends drops to Jira, one at a time. An issue that is refused one change gets none of those that follow. */
export class Drops {
  readonly pictures = new DropPictures();
  private readonly ranks = new OwnRanks();
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly edits: IssueEdits,
    private readonly sync: OutlineSync,
  ) {}

  /** Shows the work at once. It never rejects. */
  send(work: Work, { onProgress, signal }: Sending = {}): Promise<DropOutcome> {
    const { fields, links, rankings } = work;
    const total = fields.length + links.length + rankings.flatMap(({ issues }) => issues).length;
    let sent = 0;
    const count = (more: number): void => onProgress?.((fields.length + (sent += more)) / total);
    const settle = this.pictures.show(work);
    const editing =
      fields.length > 0
        ? this.edits.change(fields, { signal, onProgress: ({ length }) => onProgress?.(length / total) })
        : [];
    const sending = this.last.then(async () => {
      const edited = await editing;
      const refusals = new Map(
        edited.flatMap(({ issue, refusal }) => (refusal ? [[issue.id, refusal]] : [])),
      );
      const isGoing = ({ issueId }: { issueId: string }): boolean => !refusals.has(issueId);
      const note = <Result extends RankResult>(results: Result[]): Result[] => {
        for (const { issueId, refusal } of results) if (refusal) refusals.set(issueId, refusal);
        count(results.length);
        return results;
      };
      note(
        refusing(
          stopped(),
          fields.slice(edited.length).map(({ issue }) => ({ issueId: issue.id })),
        ),
      );
      const linked: RelinkResult[] = [];
      for (const batch of chunks(links.filter(isGoing), MAX_EDITS_PER_CALL))
        linked.push(...note(signal?.aborted ? refusing(stopped(), batch) : await this.relink(batch)));
      const ranked: RankResult[][] = [];
      for (const ranking of rankings) {
        const issues = ranking.issues.filter(isGoing);
        ranked.push(
          note(signal?.aborted ? refusing(stopped(), issues) : await this.rank({ ...ranking, issues })),
        );
      }

      const outcome = outcomeOf(work, { refusals, edited, linked, ranked });
      settle(outcome.made);
      if (linked.length + ranked.length > 0) void this.sync.catchUp();
      return outcome;
    });
    return (this.last = sending);
  }

  private relink(changes: Relink[]): Promise<RelinkResult[]> {
    return this.connection.invoke('relinkIssues', { lensId: this.edits.lensId, changes }).then(
      ({ results }) => results,
      (error: unknown) => refusing(error, changes),
    );
  }

  private async rank({ issues, ...place }: Ranking): Promise<RankResult[]> {
    if (issues.length === 0) return [];
    try {
      const { results } = await this.connection.invoke('rankIssues', {
        lensId: this.edits.lensId,
        ...place,
        issues: issues.map(({ issueId, expected }) => ({
          issueId,
          expected: expected && this.ranks.current(issueId, expected),
        })),
        recentIds: this.ranks.recentIds,
      });
      results.forEach(
        ({ issueId, rank }, at) => rank && this.ranks.note(issueId, rank, issues[at]?.restores),
      );
      return results;
    } catch (error) {
      return refusing(error, issues);
    }
  }
}
