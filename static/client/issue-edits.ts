import { BASE_FIELDS } from '../../src/contract/base-fields';
import type { Invoke } from '../../src/contract/calls';
import { LensError } from '../../src/contract/errors';
import { MAX_EDITS_PER_CALL } from '../../src/contract/limits';
import { unpackIssues } from '../../src/core/issues/issue-page';
import type { Issues } from '../../src/core/outline/titles';
import { errorMessage } from './error-message';
import type { ChangeOutcome, IssueChange, Progress, Value } from './issue-changes';
import type { OutlineSync } from './outline-sync';
import { createStore } from './store';

/** Values that are shown in place of the loaded ones, by issue id. */
type Overlay = ReadonlyMap<string, Record<string, Value>>;

export function withOverlays(issues: Issues, overlays: readonly Overlay[]): Issues {
  if (overlays.length === 0) return issues;
  const shown = new Map(issues);
  for (const overlay of overlays) {
    for (const [id, values] of overlay) {
      const issue = shown.get(id);
      const set = Object.fromEntries(
        Object.entries(values).map(([field, value]) => [field, value ?? undefined]),
      );
      if (issue) shown.set(id, { ...issue, fields: { ...issue.fields, ...set } });
    }
  }
  return shown;
}

/** Under the bridge's 500 KB, even at four bytes a character. */
const CHARS_PER_CALL = 120_000;

function toBatches(changes: readonly IssueChange[]): IssueChange[][] {
  const batches: IssueChange[][] = [];
  let size = Infinity;
  for (const change of changes) {
    const own = JSON.stringify(change.sets).length;
    if ((size += own) > CHARS_PER_CALL || batches.at(-1)?.length === MAX_EDITS_PER_CALL) {
      batches.push([]);
      size = own;
    }
    batches.at(-1)?.push(change);
  }
  return batches;
}

const hopedFor = (changes: readonly IssueChange[]): Overlay =>
  new Map(
    changes.map(({ issue, sets }) => [
      issue.id,
      Object.fromEntries(sets.map(({ field, value }) => [field, value])),
    ]),
  );

/** Edits show at once and are sent one call at a time, so that each finds in Jira what the one before it left. */
export class IssueEdits {
  readonly overlays = createStore<readonly Overlay[]>([]);
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly invoke: Invoke,
    private readonly sync: OutlineSync,
    readonly lensId: string,
  ) {}

  /** Changes any number of issues, each once. It never rejects: a call that fails is a refusal of each of its changes. */
  change(changes: readonly IssueChange[], { onProgress, signal }: Progress = {}): Promise<ChangeOutcome[]> {
    let shown = hopedFor(changes);
    this.overlays.set([...this.overlays.get(), shown]);
    const sending = this.last.then(async () => {
      const outcomes: ChangeOutcome[] = [];
      for (const batch of toBatches(changes)) {
        if (signal?.aborted) break;
        outcomes.push(...(await this.send(batch)));
        onProgress?.([...outcomes]);
      }
      shown = this.replace(shown, new Map(outcomes.map(({ issue, after }) => [issue.id, after])));
      void this.reloaded().then(() => this.overlays.set(this.overlays.get().filter((one) => one !== shown)));
      return outcomes;
    });
    return (this.last = sending);
  }

  private replace(old: Overlay, next: Overlay): Overlay {
    this.overlays.set(this.overlays.get().map((overlay) => (overlay === old ? next : overlay)));
    return next;
  }

  private async reloaded(): Promise<void> {
    await this.sync.catchUp();
    if (!this.sync.state.failure) return;
    await new Promise<void>((resolve) => {
      const stop = this.sync.subscribe(() => {
        if (this.sync.state.failure || this.sync.state.loaded?.pending) return;
        stop();
        resolve();
      });
    });
  }

  private async send(batch: readonly IssueChange[]): Promise<ChangeOutcome[]> {
    const fields = new Set(batch.flatMap(({ sets }) => sets.map(({ field }) => field)));
    try {
      const { results, page } = await this.invoke('changeIssues', {
        lensId: this.lensId,
        changes: batch.map(({ issue, sets, ...rest }) => ({ ...rest, issueId: issue.id, sets: [...sets] })),
        fields: [...fields].filter((field) => !BASE_FIELDS.includes(field)),
      });
      const fresh = page.incomplete ? [] : unpackIssues(page);
      return batch.map(({ issue, sets }, at) => {
        const result = results[at] ?? { before: {}, made: [] as string[] };
        const now = fresh.find(({ id }) => id === issue.id);
        const after = sets
          .filter(({ field }) => result.made.includes(field))
          .map(({ field, value }): [string, Value] => [field, now ? (now.fields[field] ?? null) : value]);
        return { ...result, issue, after: Object.fromEntries(after) };
      });
    } catch (error) {
      const refusal = {
        error: errorMessage(error),
        code: error instanceof LensError ? error.code : 'INTERNAL',
      };
      return batch.map(({ issue }) => ({ issue, before: {}, made: [], after: {}, refusal }));
    }
  }
}
