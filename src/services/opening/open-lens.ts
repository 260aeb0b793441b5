import { ORDERED_FIELDS } from '../../contract/base-fields';
import type { Payload } from '../../contract/calls';
import type { FieldInfo } from '../../contract/fields';
import type { Notice } from '../../contract/notices';
import type { Expansion, OpenedLens, OutlineRow } from '../../contract/outline';
import type { History } from '../../contract/rows';
import { together } from '../../core/batching/batches';
import { jsonBytes } from '../../core/batching/bytes';
import { issueIdsOf } from '../../core/outline/blocks';
import { isDerivedId } from '../../core/outline/derived-id';
import { ALL_OPEN, shownRows } from '../../core/outline/expansion';
import { arrangingFields } from '../../core/views/arrange';
import { fieldsOfView } from '../../core/views/view-fields';
import { JiraError } from '../../jira/jira-error';
import { asUser } from '../../jira/request';
import { readIdsChangedSince } from '../../storage/issues';
import { savePersonal } from '../../storage/lens-people';
import type { Access } from '../access/permission-service';
import { ticketFor } from '../access/tickets';
import { pageSizeFor } from '../access/visible-issues';
import { useFields } from '../caching/fields';
import { placeNewVersions } from '../caching/versions';
import { readIssuePage } from '../issues/issue-pages';
import { optional } from '../platform/error-reports';
import { chargeExpansion } from '../quotas/charges';
import { readHistory } from '../rows/history';
import { describeRun, wake } from '../runs/run-requests';
import { stallNotices } from '../syncing/stall-notices';
import { openView } from '../views/views';
import { whileOpening } from './admission';
import { fitting, issueIdsOfRows, namedBlocks, noticesOf, summaryOf, WHOLE_UP_TO } from './answers';
import type { Opener } from './arrive';
import { LANDING_MS } from './cursor';
import { planNews, timelineFields } from './plan-news';
import { startFollowing } from './start-following';
import { readOutline } from './viewer-outline';

const FIRST_SCREEN_ROWS = 150;

/** The saved expansion may name rows that are gone or hidden now. A derived id is only a hash, and may be a group's. */
function within(rows: readonly OutlineRow[], { level, toggled }: Expansion): Expansion {
  const present = new Set(toggled.length > 0 ? rows.map(({ id }) => id) : []);
  return { level, toggled: toggled.filter((id) => isDerivedId(id) || present.has(id)) };
}

async function changedAmong(rows: readonly OutlineRow[], since: number | undefined): Promise<string[]> {
  if (since === undefined) return [];
  const changed = new Set(await readIdsChangedSince(since - LANDING_MS));
  return issueIdsOfRows(rows).filter((id) => changed.delete(id));
}

/**
 * The lens opens without a field that no lens has used yet if Jira cannot say what it is. The order of statuses and
 * priorities comes unasked, so that sorting or grouping by them needs no call.
 */
async function describeFields(
  accountId: string,
  ids: string[],
): Promise<{ fields: FieldInfo[]; notices: Notice[] }> {
  try {
    return { fields: await useFields(asUser(accountId), ids, ORDERED_FIELDS), notices: [] };
  } catch (error) {
    if (!(error instanceof JiraError)) throw error;
    return {
      fields: [],
      notices: [{ code: 'FIELDS_MISSING', message: `Some fields could not be loaded. ${error.message}` }],
    };
  }
}

const NO_HISTORY: History = { undo: null, redo: null };

async function readOpened(
  visit: Opener,
  { have = [], since, viewId, fields: asked, follow }: Payload<'openLens'>,
): Promise<OpenedLens> {
  const { access, head } = visit;
  const { lens, accountId } = access;
  const openedAt = head.at;
  const [outline, history, { views, view }, stalled = []] = await together([
    readOutline(access, head),
    head.marks.ownSeq === null ? NO_HISTORY : readHistory(access),
    openView(access, viewId),
    optional('stall', stallNotices()),
  ]);
  const { rows, visibility, run, outdated, issueIds } = outline;
  const expansion = within(
    rows,
    head.personal?.expansion ?? { ...ALL_OPEN, level: view.saved.levels ?? ALL_OPEN.level },
  );
  const blocks = namedBlocks(rows);
  const held = new Set(have);
  const lacking = blocks.filter(({ hash }) => !held.has(hash));

  const config = view.own ?? view.saved;
  const arranging = arrangingFields(rows);
  const dated = await timelineFields(visit, config);
  const [changedIssueIds, described] = await together([
    changedAmong(rows, since),
    describeFields(accountId, [...(asked ?? fieldsOfView(config)), ...arranging, ...dated]),
    optional(
      'versions',
      placeNewVersions(accountId, [
        ...config.groups,
        ...config.sorts.map(({ field }) => field),
        ...arranging,
      ]),
    ),
  ]);
  const opening = { openedAt, fields: described.fields.map(({ id }) => id) };
  const needed = changedIssueIds.concat(...lacking.map(({ block }) => issueIdsOf(block)));
  const firstScreen = (): string[] => issueIdsOfRows(shownRows(rows, expansion).slice(0, FIRST_SCREEN_ROWS));
  const [page, following, requested = false] = await together([
    readIssuePage(accountId, needed.length <= WHOLE_UP_TO ? needed : firstScreen(), opening),
    follow &&
      startFollowing(visit, follow.page, {
        outline,
        issueIds,
        blocks,
        history,
        stalled,
        fields: opening.fields,
      }),
    optional('wake', wake(lens, run, { outdated, arriving: since === undefined })),
    since === undefined && optional('opened', savePersonal(lens.id, accountId, 'opened_at', openedAt)),
  ]);
  const work = describeRun(run, requested, rows);
  const answer = {
    lens: summaryOf(visit),
    openedAt,
    outline: blocks.map(({ hash, block }) => ({
      hash,
      ticket: ticketFor(access, opening, issueIdsOf(block)),
    })),
    changedIssueIds,
    page,
    fields: described.fields,
    pageSize: pageSizeFor(opening.fields),
    run: work.run,
    views,
    view,
    expansion,
    history,
    notices: [...noticesOf([...visibility.notices, ...outline.notices], stalled, work), ...described.notices],
    plan: follow && planNews(visit, (ids) => issueIdsOfRows(rows).filter((id) => ids.has(id))),
    following,
  };
  return { ...answer, blocks: fitting(lacking, answer) };
}

export const openLens: typeof readOpened = (visit, payload) =>
  payload.queue?.turn === undefined
    ? readOpened(visit, payload)
    : whileOpening(visit.turn, () => readOpened(visit, payload));

export async function saveExpansion(
  { lens, accountId }: Access,
  { level, toggled }: Expansion,
): Promise<void> {
  await chargeExpansion(accountId, lens.id, jsonBytes(toggled));
  await savePersonal(lens.id, accountId, 'expansion', JSON.stringify({ level, toggled }));
}
