import { BASE_FIELDS } from '../../src/contract/base-fields';
import type { Invoke } from '../../src/contract/calls';
import { hasCode } from '../../src/contract/errors';
import type { Issue, IssuePage } from '../../src/contract/issues';
import type { Notice } from '../../src/contract/notices';
import type { Block, OpenedLens, OutlineRow } from '../../src/contract/outline';
import { mapLimited } from '../../src/core/batching/batches';
import { unpackIssues } from '../../src/core/issues/issue-page';
import { fromBlocks, issueIdsOf } from '../../src/core/outline/blocks';
import { fieldsOfView } from '../../src/core/views/view-fields';

const PAGES_AT_ONCE = 3;

export interface LoadedLens extends Pick<
  OpenedLens,
  'lens' | 'expansion' | 'history' | 'notices' | 'fields' | 'run' | 'views' | 'view'
> {
  /** The same array for as long as the outline is the same. */
  rows: OutlineRow[];
  /** By issue id. A row's issue is absent until its page arrives. */
  issues: ReadonlyMap<string, Issue>;
  /** Issues whose fields are still to come. */
  pending: number;
  /** Fields that the view asked for and that Jira does not have, or does not show the viewer. */
  unknownFields: string[];
  /** If it is not `view`'s id, that view is gone. */
  askedViewId: string | undefined;
}

interface TicketedBlock {
  issueIds: string[];
  ticket: string;
}

function toPages(blocks: TicketedBlock[], pageSize: number): TicketedBlock[][] {
  const pages: TicketedBlock[][] = [];
  let size = Infinity;
  for (const block of blocks) {
    size += block.issueIds.length;
    if (size > pageSize) {
      pages.push([]);
      size = block.issueIds.length;
    }
    pages.at(-1)?.push(block);
  }
  return pages;
}

/** The earlier object if nothing has changed, so that what was worked out from it can be kept. */
const steady = <Value>(before: Value | undefined, now: Value): Value =>
  before !== undefined && JSON.stringify(before) === JSON.stringify(now) ? before : now;

/** Holds one open lens, and on each `load` fetches only what has changed. Run one `load` at a time. */
export class LensLoader {
  private blocks = new Map<string, Block>();
  private issues = new Map<string, Issue>();
  private readonly wanted = new Set<string>();
  private rows: OutlineRow[] = [];
  private hashes = '';
  private since?: number;
  /** The fields that the issues held so far came with. */
  private loadedFields: string[] = [];
  /** Why some issues lack fields. They are asked for again on the next load. */
  private incomplete?: string;
  /** A copy of `issues`, until they change. */
  private snapshot?: ReadonlyMap<string, Issue>;
  private reported?: LoadedLens;

  /** The view to open, if not the default. Takes effect on the next `load`, as does `fields`. */
  viewId?: string;
  /** Fields to load in place of the view's, while the viewer's changes to it are not saved yet. */
  fields?: string[];

  constructor(
    private readonly invoke: Invoke,
    private readonly lensId: string,
  ) {}

  /** Reports the outline as soon as it is whole, then again after each page of fields. */
  async load(report: (loaded: LoadedLens) => void = () => undefined): Promise<LoadedLens> {
    try {
      return await this.loadOnce(report);
    } catch (error) {
      if (hasCode(error, 'EXPIRED')) return this.loadOnce(report);
      throw error;
    }
  }

  private async loadOnce(report: (loaded: LoadedLens) => void): Promise<LoadedLens> {
    const { viewId: askedViewId, fields: asked } = this;
    const opened = await this.loadOutline(askedViewId, asked);
    const { lens, expansion, history, run, views, openedAt } = opened;
    const fields = steady(this.reported?.fields, opened.fields);
    const view = steady(this.reported?.view, opened.view);
    const unknownFields = (asked ?? fieldsOfView(view.own ?? view.saved)).filter(
      (id) => !fields.some((field) => field.id === id),
    );
    const state = (): LoadedLens => {
      const issues = (this.snapshot ??= new Map(this.issues));
      const missing: Notice[] = this.incomplete ? [{ code: 'FIELDS_MISSING', message: this.incomplete }] : [];
      const notices = [...opened.notices, ...missing];
      return (this.reported = {
        lens,
        expansion,
        history,
        notices,
        fields,
        run,
        views,
        view,
        rows: this.rows,
        issues,
        pending: this.wanted.size,
        unknownFields,
        askedViewId,
      });
    };
    report(state());

    const lacking = opened.outline.flatMap(({ hash, ticket }) => {
      const block = this.blocks.get(hash);
      const issueIds = block ? issueIdsOf(block) : [];
      return issueIds.some((id) => this.wanted.has(id)) ? [{ issueIds, ticket }] : [];
    });
    await mapLimited(toPages(lacking, opened.pageSize), PAGES_AT_ONCE, async (blocks) => {
      this.take(
        await this.invoke('loadIssues', {
          lensId: this.lensId,
          openedAt,
          blocks,
          fields: fields.map(({ id }) => id),
        }),
      );
      for (const block of blocks) for (const id of block.issueIds) this.wanted.delete(id);
      report(state());
    });
    // Jira is asked about a large lens in turns, each within a resolver's time.
    return opened.notices.some(({ code }) => code === 'ACCESS_PENDING') ? this.loadOnce(report) : state();
  }

  private async loadOutline(viewId: string | undefined, fields: string[] | undefined): Promise<OpenedLens> {
    for (;;) {
      const have = [...this.blocks.keys()];
      const opened = await this.invoke('openLens', {
        lensId: this.lensId,
        have,
        since: this.since,
        viewId,
        fields,
      });
      const blocks = new Map<string, Block>();
      for (const { hash } of opened.outline) {
        const block = opened.blocks[hash] ?? this.blocks.get(hash);
        if (block) blocks.set(hash, block);
      }
      this.blocks = blocks;
      if (!opened.outline.every(({ hash }) => blocks.has(hash))) continue;

      this.since = opened.openedAt;
      this.takeOutline(opened.outline.map(({ hash }) => hash));
      for (const id of opened.changedIssueIds) this.wanted.add(id);
      this.takeFields(opened.fields.map(({ id }) => id));
      this.take(opened.page);
      return opened;
    }
  }

  private takeOutline(hashes: string[]): void {
    if (hashes.join() === this.hashes) return;
    this.hashes = hashes.join();
    this.rows = fromBlocks(hashes.flatMap((hash) => this.blocks.get(hash) ?? []));
    const kept = new Map<string, Issue>();
    const outdated = new Set(this.wanted);
    this.wanted.clear();
    for (const { issueId } of this.rows) {
      if (issueId === undefined) continue;
      const issue = this.issues.get(issueId);
      if (issue) kept.set(issueId, issue);
      if (!issue || outdated.has(issueId)) this.wanted.add(issueId);
    }
    this.issues = kept;
    this.snapshot = undefined;
  }

  private takeFields(ids: string[]): void {
    const lacking = ids.some((id) => !BASE_FIELDS.includes(id) && !this.loadedFields.includes(id));
    if (lacking || this.incomplete) for (const id of this.issues.keys()) this.wanted.add(id);
    this.loadedFields = ids;
    this.incomplete = undefined;
  }

  private take(page: IssuePage): void {
    this.incomplete ??= page.incomplete;
    for (const issue of unpackIssues(page)) {
      this.issues.set(issue.id, issue);
      this.snapshot = undefined;
      this.wanted.delete(issue.id);
    }
  }
}
