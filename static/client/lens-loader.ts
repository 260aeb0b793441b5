import type { Invoke, Payload, Result } from '../../src/contract/calls';
import { hasCode } from '../../src/contract/errors';
import type { Issue } from '../../src/contract/issues';
import type { Notice } from '../../src/contract/notices';
import type { OpenedLens, OutlineRow } from '../../src/contract/outline';
import type { LensPlan } from '../../src/contract/scheduling';
import { mapLimited } from '../../src/core/batching/batches';
import { fieldsOfView } from '../../src/core/views/view-fields';
import { HeldIssues } from './held-issues';
import { HeldOutline } from './held-outline';
import { givingWay, inTurn, type Wait } from './queueing';
import { loadWholePage } from './whole-page';

const PAGES_AT_ONCE = 3;
/** Within this, a page asks for the fields that its formulas read. */
const ARRIVING_MS = 3_000;

/** All of an answer but the rows and the issues. */
type Told = Omit<OpenedLens, 'outline' | 'blocks' | 'page' | 'changedIssueIds'>;

export interface LoadedLens extends Told {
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

export interface Manners {
  /** With this, the loader waits for its turn on a busy site. */
  wait?: Wait;
  /** The page stays open, so it asks for a cursor. */
  follows?: boolean;
}

type Report = (loaded: LoadedLens) => void;

/** The earlier object if nothing has changed, so that what was worked out from it can be kept. */
const steady = <Value>(before: Value | undefined, now: Value): Value =>
  before !== undefined && JSON.stringify(before) === JSON.stringify(now) ? before : now;

/** Holds one open lens, and on each `load` or `catchUp` fetches only what has changed. Run one at a time. */
export class LensLoader {
  private readonly outline = new HeldOutline();
  private readonly issues = new HeldIssues();
  private readonly invoke: Invoke;
  private told?: Told & Pick<LoadedLens, 'unknownFields' | 'askedViewId'>;
  private arrivedAt = Infinity;

  /** The view to open, if not the default. Takes effect on the next `load`, as does `fields`. */
  viewId?: string;
  /** Fields to load in place of the view's, while the viewer's changes to it are not saved yet. */
  fields?: string[];

  constructor(
    invoke: Invoke,
    private readonly lensId: string,
    private readonly manners: Manners = {},
  ) {
    this.invoke = manners.wait ? givingWay(invoke, manners.wait) : invoke;
  }

  /** Reports the outline as soon as it is whole, then again after each page of fields. */
  async load(report: Report = () => undefined, queueing = this.mustQueue): Promise<LoadedLens> {
    try {
      return await this.open(report, queueing);
    } catch (error) {
      if (hasCode(error, 'EXPIRED')) return this.open(report, queueing);
      throw error;
    }
  }

  /** Likewise, but asks only what is new since the last answer, for as long as the server allows. */
  async catchUp(report: Report = () => undefined): Promise<LoadedLens> {
    const { told, outline, issues, lensId } = this;
    const { cursor, shown } = told?.following ?? {};
    const lacksFields = issues.incomplete ?? told?.notices.some(({ code }) => code === 'FIELDS_MISSING');
    if (!told?.following || !cursor || shown === undefined || lacksFields || issues.wanted.size > 0)
      return this.load(report, true);
    const news = await this.invoke('followLens', {
      lensId,
      since: told.openedAt,
      have: outline.hashes,
      cursor,
      shown,
    });
    if ('reopen' in news) return this.load(report, true);
    const { outline: tickets, blocks = {}, page, changedIssueIds, following, ...rest } = news;
    if (tickets && !this.takeOutline({ outline: tickets, blocks })) return this.load(report, true);
    for (const id of changedIssueIds) issues.wanted.add(id);
    issues.take(page);
    const next = {
      ...told,
      ...rest,
      following: { ...told.following, ...following, shown: following.shown ?? shown },
    };
    const loaded = await this.fill(next, tickets ?? [], report).catch((error: unknown) => {
      if (!hasCode(error, 'EXPIRED')) throw error;
    });
    return loaded?.pending === 0 ? loaded : this.load(report, true);
  }

  /** A page that has just come, or is one of many, may be asking at the same moment as the others. */
  private get mustQueue(): boolean {
    return Date.now() < this.arrivedAt + ARRIVING_MS || Boolean(this.told?.following?.everyMs);
  }

  private async open(report: Report, queueing: boolean): Promise<LoadedLens> {
    const { lensId, viewId, fields: asked, outline, issues, manners } = this;
    const follow = manners.follows ? { page: this.told?.following?.page } : undefined;
    const payload = {
      lensId,
      have: outline.hashes,
      since: this.told?.openedAt,
      viewId,
      fields: asked,
      follow,
    };
    const opened = await (queueing && manners.wait
      ? inTurn((queue) => this.invoke('openLens', { ...payload, queue }), manners.wait)
      : this.invoke('openLens', payload));
    const { outline: tickets, blocks, page, changedIssueIds, ...told } = opened;
    if (!this.takeOutline({ outline: tickets, blocks })) return this.open(report, false);
    if (this.told) issues.wantMissing(outline.rows);
    for (const id of changedIssueIds) issues.wanted.add(id);
    issues.takeFields(told.fields.map(({ id }) => id));
    issues.take(page);

    const [fields, view] = [steady(this.told?.fields, told.fields), steady(this.told?.view, told.view)];
    const unknownFields = (asked ?? fieldsOfView(view.own ?? view.saved)).filter(
      (id) => !fields.some((field) => field.id === id),
    );
    const loaded = await this.fill(
      { ...told, fields, view, unknownFields, askedViewId: viewId },
      tickets,
      report,
    );
    // Jira is asked about a large lens in turns, each within a resolver's time.
    return told.notices.some(({ code }) => code === 'ACCESS_PENDING') ? this.open(report, false) : loaded;
  }

  /** With `queueing`, it waits for a turn if the site is busy. */
  readPlan(queueing: boolean): Promise<LensPlan> {
    const { lensId, manners } = this;
    return queueing && manners.wait
      ? inTurn((queue) => this.invoke('getPlan', { lensId, queue }), manners.wait)
      : this.invoke('getPlan', { lensId });
  }

  /** In a crowd, it waits for a turn. */
  readBaseline(asked: Payload<'getBaseline'>): Promise<Result<'getBaseline'>> {
    const { wait } = this.manners;
    return wait && this.told?.following?.everyMs
      ? inTurn((queue) => this.invoke('getBaseline', { ...asked, queue }), wait)
      : this.invoke('getBaseline', asked);
  }

  /** Says whether the outline is whole now. */
  private takeOutline(answer: Pick<OpenedLens, 'outline' | 'blocks'>): boolean {
    const turnover = this.outline.take(answer);
    if (turnover) this.issues.keepFor(turnover, this.outline.rows);
    return turnover !== undefined;
  }

  /** Reports an answer, and fetches the issues that it did not bring. */
  private async fill(
    told: NonNullable<LensLoader['told']>,
    tickets: OpenedLens['outline'],
    report: Report,
  ): Promise<LoadedLens> {
    const { lensId, outline, issues } = this;
    this.told = told;
    this.arrivedAt = Math.min(this.arrivedAt, Date.now());
    const state = (): LoadedLens => {
      const missing: Notice[] = issues.incomplete
        ? [{ code: 'FIELDS_MISSING', message: issues.incomplete }]
        : [];
      const notices = [...told.notices, ...missing];
      return { ...told, notices, rows: outline.rows, issues: issues.snapshot(), pending: issues.wanted.size };
    };
    report(state());
    const asked = { lensId, openedAt: told.openedAt, fields: told.fields.map(({ id }) => id) };
    await mapLimited(
      outline.pagesOf(tickets, issues.wanted, told.pageSize),
      PAGES_AT_ONCE,
      async (blocks) => {
        issues.take(await loadWholePage(this.invoke, { ...asked, blocks }));
        for (const block of blocks) for (const id of block.issueIds) issues.wanted.delete(id);
        report(state());
      },
    );
    return state();
  }
}
