import { BASE_FIELDS } from '../../src/contract/base-fields';
import type { Issue, IssuePage } from '../../src/contract/issues';
import type { OutlineRow } from '../../src/contract/outline';
import { unpackIssues } from '../../src/core/issues/issue-page';
import type { Turnover } from './held-outline';

/** A page of up to this many issues is compared with what is held, as the server repeats the latest changes. */
const COMPARED_UP_TO = 100;

/** The issues of an open lens, and which of them are still to be fetched. */
export class HeldIssues {
  readonly wanted = new Set<string>();
  /** Why some issues lack fields. They are asked for again on the next load. */
  incomplete?: string;
  private issues = new Map<string, Issue>();
  /** The fields that the issues held so far came with. */
  private fields: string[] = [];
  /** `issues` has been handed out, so it is copied before it changes. */
  private isShared = false;

  /** The same map until an issue changes. */
  snapshot(): ReadonlyMap<string, Issue> {
    this.isShared = true;
    return this.issues;
  }

  /** Wants the issues that have come and are not held, and lets go of those that stand in no row any more. */
  keepFor({ come, gone }: Turnover, rows: readonly OutlineRow[]): void {
    const left = new Set(gone);
    for (const id of come) {
      left.delete(id);
      if (!this.issues.has(id)) this.wanted.add(id);
    }
    if (left.size > 0) for (const { issueId } of rows) if (issueId !== undefined) left.delete(issueId);
    for (const id of left) {
      this.wanted.delete(id);
      if (this.issues.has(id)) this.own().delete(id);
    }
  }

  /** Wants again whatever an earlier page left out. */
  wantMissing(rows: readonly OutlineRow[]): void {
    for (const { issueId } of rows)
      if (issueId !== undefined && !this.issues.has(issueId)) this.wanted.add(issueId);
  }

  takeFields(ids: string[]): void {
    const lacking = ids.some((id) => !BASE_FIELDS.includes(id) && !this.fields.includes(id));
    if (lacking || this.incomplete) for (const id of this.issues.keys()) this.wanted.add(id);
    this.fields = ids;
    this.incomplete = undefined;
  }

  take(page: IssuePage): void {
    this.incomplete ??= page.incomplete;
    const compared = page.issues.length <= COMPARED_UP_TO;
    for (const issue of unpackIssues(page)) {
      if (!compared || JSON.stringify(issue) !== JSON.stringify(this.issues.get(issue.id)))
        this.own().set(issue.id, issue);
      this.wanted.delete(issue.id);
    }
  }

  private own(): Map<string, Issue> {
    if (this.isShared) this.issues = new Map(this.issues);
    this.isShared = false;
    return this.issues;
  }
}
