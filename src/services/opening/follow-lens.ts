import type { Payload } from '../../contract/calls';
import type { News, Reopen } from '../../contract/following';
import { together } from '../../core/batching/batches';
import { issueIdsOf } from '../../core/outline/blocks';
import { arrangingFields } from '../../core/views/arrange';
import { digest } from '../../storage/digest';
import { packedAmong } from '../../storage/id-packing';
import { readIdsChangedSince } from '../../storage/issues';
import { givingWay } from '../../storage/storage-errors';
import { notePresence, RENEW_AFTER_MS } from '../../storage/watchers';
import { ticketFor } from '../access/tickets';
import { readIssuePage } from '../issues/issue-pages';
import { paceFor } from '../live/pace';
import { optional } from '../platform/error-reports';
import { readHistory } from '../rows/history';
import { describeRun, wake } from '../runs/run-requests';
import { stallNotices } from '../syncing/stall-notices';
import { fitting, noticesOf, summaryOf, WHOLE_UP_TO } from './answers';
import type { Follower } from './arrive';
import { type Cursor, frameOf, grantsOf, LANDING_MS, seal } from './cursor';
import { planNews } from './plan-news';
import { refreshOutline } from './refresh-outline';

/** Said only for reasons that the viewer can see, or it would tell them that a hidden issue has changed. */
const REOPEN: Reopen = { reopen: true };

/** Renews what a cursor holds beside the outline. Most calls find all of it recent enough. */
async function keepUp({ access, head, looking }: Follower, cursor: Cursor): Promise<Cursor> {
  const { lens, accountId, level } = access;
  const ownSeq = digest(head.marks.ownSeq);
  const renewing = head.at - cursor.presentAt > RENEW_AFTER_MS;
  const [history, stalled = cursor.stalled] = await together([
    ownSeq === cursor.ownSeq ? cursor.history : readHistory(access),
    looking || cursor.stalled.length > 0 ? optional('stall', stallNotices()) : undefined,
    renewing && optional('presence', notePresence(lens, accountId, Number(cursor.page))),
  ]);
  const looked = looking && head.found && { lookedAt: head.at, level, grants: grantsOf(head.found) };
  return { ...cursor, ...looked, ownSeq, history, stalled, presentAt: renewing ? head.at : cursor.presentAt };
}

async function readNews(visit: Follower, payload: Payload<'followLens'>): Promise<News | Reopen> {
  const { access, head, cursor: old, looking } = visit;
  const { since, have } = payload;
  if (!old || head.at >= old.freshUntil || old.frame !== frameOf(head)) return REOPEN;
  const changedIds = head.changed?.keys() ?? (await readIdsChangedSince(since - LANDING_MS));
  const changedBefore = packedAmong(payload.shown, changedIds);
  // Many changed issues come in pages, whose tickets need the outline.
  const paging = changedBefore.length > WHOLE_UP_TO;
  const refreshed = await refreshOutline(visit, { cursor: old, shown: payload.shown, since }, paging);
  if (!refreshed) return REOPEN;
  const { shown, derived } = refreshed;
  const { generators, fields } = refreshed.cursor;
  if (arrangingFields(generators).join() !== arrangingFields(old.generators).join()) return REOPEN;

  const changedIssueIds = shown === payload.shown ? changedBefore : packedAmong(shown, changedBefore);
  const held = new Set(have);
  const lacking = derived?.blocks.filter(({ hash }) => !held.has(hash)) ?? [];
  const added = lacking.flatMap(({ block }) => issueIdsOf(block)).filter((id) => derived?.gained.has(id));
  const needed = new Set([...changedIssueIds, ...added]);
  const opening = { openedAt: head.at, fields };
  // The rows are read after the head, and a change that came in between asks for its own run.
  const outdated = Boolean(derived?.outdated) && (head.run?.treeSeq ?? 0) < Number(head.marks.seq);
  // While a run is on its way, a crowd's calls would each try to queue it.
  const waking = looking || (outdated && head.run?.requests === head.run?.served);
  const [page, cursor, requested = false] = await together([
    readIssuePage(access.accountId, needed.size <= WHOLE_UP_TO ? [...needed] : [], opening),
    keepUp(visit, refreshed.cursor),
    waking && optional('wake', wake(access.lens, head.run, { outdated, arriving: false })),
  ]);
  const work = describeRun(head.run, requested, generators);
  const news: News = {
    lens: summaryOf(visit),
    openedAt: head.at,
    changedIssueIds,
    page,
    run: work.run,
    history: cursor.history,
    notices: noticesOf(cursor.notices, cursor.stalled, work),
    plan: planNews(visit, (ids) => packedAmong(shown, ids)),
    following: {
      cursor: seal(access.lens, cursor, { accountId: access.accountId, since: head.at, shown }),
      shown: shown === payload.shown ? undefined : shown,
      everyMs: paceFor(head.audience, fields),
    },
  };
  if (!derived || (cursor.outline === old.outline && !paging)) return news;

  for (const { id } of page.issues) needed.delete(id);
  news.outline = derived.blocks.map(({ hash, block }) => {
    const issueIds = needed.size > 0 ? issueIdsOf(block) : [];
    return {
      hash,
      ticket: issueIds.some((id) => needed.has(id)) ? ticketFor(access, opening, issueIds) : '',
    };
  });
  return { ...news, blocks: fitting(lacking, news) };
}

export const followLens: typeof readNews = (visit, payload) => givingWay(() => readNews(visit, payload));
