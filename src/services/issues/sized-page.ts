import type { IssuePage } from '../../contract/issues';
import { refKeysOf } from '../../core/issues/issue-page';

const bytesOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value)) + 1;

/** Gathers issues and the refs that they name, up to a number of bytes. It always takes one issue, so that paging gets on. */
export class SizedPage {
  readonly page: IssuePage = { issues: [], refs: {} };

  constructor(private left: number) {}

  /** Takes the issues of `read` in the order of `ids`, and gives how many of the ids that deals with. */
  take(ids: readonly string[], read: IssuePage): number {
    const { page } = this;
    page.incomplete ??= read.incomplete;
    const bytes = bytesOf(read);
    if (bytes <= this.left) {
      this.left -= bytes;
      page.issues.push(...read.issues);
      Object.assign(page.refs, read.refs);
      return ids.length;
    }
    const byId = new Map(read.issues.map((issue) => [issue.id, issue]));
    for (const [at, id] of ids.entries()) {
      const issue = byId.get(id);
      if (!issue) continue;
      const named = refKeysOf([issue]).flatMap((key) =>
        !page.refs[key] && read.refs[key] ? [[key, read.refs[key]] as const] : [],
      );
      this.left -= bytesOf(issue) + bytesOf(named);
      if (this.left < 0 && page.issues.length > 0) return at;
      page.issues.push(issue);
      Object.assign(page.refs, Object.fromEntries(named));
    }
    return ids.length;
  }
}
