import { MAX_PAGES_COUNTED } from '../../contract/limits';
import type { OpenedLens } from '../../contract/outline';
import { together } from '../../core/batching/batches';
import { digest } from '../../storage/digest';
import { notePresence } from '../../storage/watchers';
import { watchLens } from '../live/live-updates';
import { paceFor, phaseOf } from '../live/pace';
import { optional } from '../platform/error-reports';
import type { NamedBlock } from './answers';
import type { Opener } from './arrive';
import { accessSeenAt, type Cursor, frameOf, grantsOf, seal } from './cursor';
import { cursorOfOutline } from './outline-cursor';
import type { ViewerOutline } from './viewer-outline';

interface Opened extends Pick<Cursor, 'fields' | 'history' | 'stalled'> {
  outline: ViewerOutline;
  issueIds: readonly string[];
  blocks: readonly NamedBlock[];
}

/** Counts a page into the lens's audience, and gives it what it needs to follow. A page without a number is new. */
export async function startFollowing(
  visit: Opener,
  number: number | undefined,
  { outline, issueIds, blocks, ...told }: Opened,
): Promise<OpenedLens['following']> {
  const { access, head, turn } = visit;
  const { lens, accountId, level } = access;
  const page = number ?? turn % MAX_PAGES_COUNTED;
  const [hints, , derived] = await together([
    number === undefined ? watchLens(lens.id) : undefined,
    optional('presence', notePresence(lens, accountId, page)),
    cursorOfOutline(visit, outline, { issueIds, blocks }),
  ]);
  const pace = { page, phase: phaseOf(turn), everyMs: paceFor(head.audience, told.fields), hints };
  if (!derived || !head.found) return pace;
  const { shown } = derived;
  const cursor: Cursor = {
    ...derived.cursor,
    ...told,
    page: String(page).padStart(2, '0'),
    level,
    frame: frameOf(head),
    accessSeen: accessSeenAt(head.at, head.accessChanges),
    ownSeq: digest(head.marks.ownSeq),
    grants: grantsOf(head.found),
    lookedAt: head.at,
    presentAt: head.at,
  };
  return { ...pace, shown, cursor: seal(lens, cursor, { accountId, since: head.at, shown }) };
}
