import { BASE_FIELDS } from '../../src/contract/base-fields';
import type { Invoke } from '../../src/contract/calls';
import type { EditResult } from '../../src/contract/editing';
import { LensError } from '../../src/contract/errors';
import type { FieldValue, Issue } from '../../src/contract/issues';
import { unpackIssues } from '../../src/core/issues/issue-page';
import type { Issues } from '../../src/core/outline/titles';
import { errorMessage } from './error-message';
import type { OutlineSync } from './outline-sync';
import { createStore } from './store';

/** A field's value, or `null` for none. */
export type Value = FieldValue | null;

export interface Edit {
  issue: Issue;
  value: Value;
  /** What the person saw. Absent where that is not known. */
  expected?: Value;
}

export interface EditRequest {
  field: string;
  edits: readonly Edit[];
  transitionId?: string;
  screen?: Record<string, Value>;
}

export interface Outcome extends Omit<EditResult, 'issueId'> {
  issue: Issue;
  /** The field's value now, if the edit was made. */
  after: Value;
}

export interface RecentEdit {
  /** The field and the issue, in words. */
  what: string;
  field: string;
  outcomes: Promise<Outcome[]>;
}

/** The edits that take back those that were made, unless someone has changed the field since. */
export const editsBack = (outcomes: readonly Outcome[]): Edit[] =>
  outcomes.flatMap(({ issue, refusal, before = null, after }) =>
    refusal ? [] : { issue, value: before, expected: after },
  );

/** A value that is shown in place of the loaded one. */
interface Overlay {
  field: string;
  values: ReadonlyMap<string, Value>;
}

export function withOverlays(issues: Issues, overlays: readonly Overlay[]): Issues {
  if (overlays.length === 0) return issues;
  const shown = new Map(issues);
  for (const { field, values } of overlays) {
    for (const [id, value] of values) {
      const issue = shown.get(id);
      if (issue) shown.set(id, { ...issue, fields: { ...issue.fields, [field]: value ?? undefined } });
    }
  }
  return shown;
}

/** Edits show at once and are sent one call at a time, so that each finds in Jira what the one before it left. */
export class IssueEdits {
  readonly overlays = createStore<readonly Overlay[]>([]);
  /** What Undo takes back before it comes to the rows. A bulk edit only stands in its way. */
  readonly recent = createStore<readonly (RecentEdit | 'bulk')[]>([]);
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly invoke: Invoke,
    private readonly sync: OutlineSync,
    readonly lensId: string,
  ) {}

  /** Never rejects: a call that fails is a refusal of each of its edits. */
  async save(request: EditRequest): Promise<Outcome[]> {
    const { field, edits } = request;
    const hoped = { field, values: new Map(edits.map(({ issue, value }) => [issue.id, value])) };
    this.overlays.set([...this.overlays.get(), hoped]);
    const sent = this.last.then(() => this.send(request));
    this.last = sent;
    const outcomes = await sent;
    const made = outcomes.filter(({ refusal }) => !refusal);
    const saved = { field, values: new Map(made.map(({ issue, after }) => [issue.id, after])) };
    this.replace(hoped, [saved]);
    void this.reloaded().then(() => this.replace(saved, []));
    return outcomes;
  }

  private replace(old: Overlay, others: Overlay[]): void {
    this.overlays.set(this.overlays.get().flatMap((overlay) => (overlay === old ? others : overlay)));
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

  private async send({ edits, ...request }: EditRequest): Promise<Outcome[]> {
    const { field } = request;
    try {
      const { results, page } = await this.invoke('editIssues', {
        ...request,
        lensId: this.lensId,
        edits: edits.map(({ issue, value, expected }) => ({ issueId: issue.id, value, expected })),
        fields: BASE_FIELDS.includes(field) ? [] : [field],
      });
      const fresh = page.incomplete ? [] : unpackIssues(page);
      return edits.map(({ issue, value }, at) => {
        const now = fresh.find(({ id }) => id === issue.id);
        return { ...results[at], issue, after: now ? (now.fields[field] ?? null) : value };
      });
    } catch (error) {
      const refusal = {
        error: errorMessage(error),
        code: error instanceof LensError ? error.code : 'INTERNAL',
      };
      return edits.map(({ issue }) => ({ issue, after: null, refusal }));
    }
  }
}
