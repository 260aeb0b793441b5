import { ORDERED_FIELDS } from '../../contract/base-fields';
import type { Payload } from '../../contract/calls';
import type { FieldInfo } from '../../contract/fields';
import { MAX_LEVELS, MAX_ROWS } from '../../contract/limits';
import type { Notice } from '../../contract/notices';
import type { Block, Expansion, OpenedLens, OutlineRow } from '../../contract/outline';
import { together } from '../../core/batching/batches';
import { jsonBytes } from '../../core/batching/bytes';
import { issueIdsOf, toBlocks } from '../../core/outline/blocks';
import { isDerivedId } from '../../core/outline/derived-id';
import { ALL_OPEN, shownRows } from '../../core/outline/expansion';
import { arrangingFields } from '../../core/views/arrange';
import { fieldsOfView } from '../../core/views/view-fields';
import { JiraError } from '../../jira/jira-error';
import { asUser } from '../../jira/request';
import { digest } from '../../storage/digest';
import { readIdsChangedSince } from '../../storage/issues';
import { readPersonal, savePersonal } from '../../storage/lens-people';
import type { Access } from '../access/permission-service';
import { ticketFor } from '../access/tickets';
import { pageSizeFor } from '../access/visible-issues';
import { useFields } from '../caching/fields';
import { readIssuePage } from '../issues/issue-pages';
import { summarise } from '../lenses/lens-list';
import { findPeople } from '../people/people';
import { optional } from '../platform/error-reports';
import { licenseNotices } from '../platform/invocation';
import { chargeExpansion } from '../quotas/charges';
import { readHistory } from '../rows/history';
import { describeRun, wake } from '../runs/run-requests';
import { stallNotices } from '../syncing/stall-notices';
import { openView } from '../views/views';
import { readOutline } from './viewer-outline';

/** A lens of up to this many issues comes whole in one answer; a larger one sends a first screen. */
const WHOLE_UP_TO = 600;
const FIRST_SCREEN_ROWS = 150;
/** Of Forge's 5 MB answer; the rest is for fields and ids. */
const BLOCK_BYTES = 3_000_000;
/** A write is stamped before it lands, so the question "changed since?" reaches back this much further. */
const LANDING_MS = 10_000;

function fitting(blocks: readonly { hash: string; block: Block }[]): Record<string, Block> {
  let bytes = 0;
  const fit = blocks.filter(
    ({ block }) => (bytes += Buffer.byteLength(JSON.stringify(block))) <= BLOCK_BYTES,
  );
  return Object.fromEntries(fit.map(({ hash, block }) => [hash, block]));
}

/** The saved expansion may name rows that are gone or hidden now. A derived id is only a hash, and may be a group's. */
function within(rows: readonly OutlineRow[], { level, toggled }: Expansion): Expansion {
  const present = new Set(toggled.length > 0 ? rows.map(({ id }) => id) : []);
  return { level, toggled: toggled.filter((id) => isDerivedId(id) || present.has(id)) };
}

const issueIdsOfRows = (rows: readonly OutlineRow[]): string[] =>
  rows.flatMap(({ issueId }) => issueId ?? []);

async function changedAmong(rows: readonly OutlineRow[], since: number | undefined): Promise<string[]> {
  if (since === undefined) return [];
  const changed = new Set(await readIdsChangedSince(since - LANDING_MS));
  return issueIdsOfRows(rows).filter((id) => changed.delete(id));
}

const PARTIAL: Notice = {
  code: 'PARTIAL',
  message: `This is a partial result: the generators stopped at ${MAX_ROWS.toLocaleString('en')} rows or ${MAX_LEVELS} levels. Narrow the query or limit the depth to see it whole.`,
};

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

export async function openLens(
  access: Access,
  { have = [], since, viewId, fields: asked }: Payload<'openLens'>,
): Promise<OpenedLens> {
  const { lens, accountId } = access;
  const openedAt = Date.now();
  const [{ rows, partial, visibility, run, outdated, policy }, personal, history, people, { views, view }] =
    await together([
      readOutline(access),
      readPersonal(lens.id, accountId),
      readHistory(access),
      findPeople([lens.ownerId]),
      openView(access, viewId),
    ]);
  const expansion = within(rows, personal?.expansion ?? ALL_OPEN);
  const blocks = toBlocks(rows).map((block) => ({ hash: digest(block), block }));
  const held = new Set(have);
  const lacking = blocks.filter(({ hash }) => !held.has(hash));

  const [changedIssueIds, described, stalled = []] = await together([
    changedAmong(rows, since),
    describeFields(accountId, [...(asked ?? fieldsOfView(view.own ?? view.saved)), ...arrangingFields(rows)]),
    optional('stall', stallNotices()),
  ]);
  const opening = { openedAt, fields: described.fields.map(({ id }) => id) };
  const needed = [...changedIssueIds, ...lacking.flatMap(({ block }) => issueIdsOf(block))];
  const firstScreen = (): string[] => issueIdsOfRows(shownRows(rows, expansion).slice(0, FIRST_SCREEN_ROWS));
  const [page, requested = false] = await together([
    readIssuePage(accountId, needed.length <= WHOLE_UP_TO ? needed : firstScreen(), opening),
    optional('wake', wake(lens, run, { outdated, arriving: since === undefined })),
    since === undefined && optional('opened', savePersonal(lens.id, accountId, 'opened_at', openedAt)),
  ]);
  const work = describeRun(run, requested, rows);
  return {
    lens: summarise(access, personal, people),
    openedAt,
    outline: blocks.map(({ hash, block }) => ({
      hash,
      ticket: ticketFor(access, opening, issueIdsOf(block)),
    })),
    blocks: fitting(lacking),
    changedIssueIds,
    page,
    fields: described.fields,
    pageSize: pageSizeFor(opening.fields),
    run: work.run,
    views,
    view,
    expansion,
    history,
    notices: [
      ...licenseNotices(),
      ...visibility.notices,
      ...policy,
      ...(partial ? [PARTIAL] : []),
      // A run that waits says the same.
      ...(work.run.state === 'waiting' && work.notices.length > 0 ? [] : stalled),
      ...work.notices,
      ...described.notices,
    ],
  };
}

export async function saveExpansion(
  { lens, accountId }: Access,
  { level, toggled }: Expansion,
): Promise<void> {
  await chargeExpansion(accountId, lens.id, jsonBytes(toggled));
  await savePersonal(lens.id, accountId, 'expansion', JSON.stringify({ level, toggled }));
}
