import { packedAmong } from '../../storage/id-packing';
import { type AccessFacts, readAccessChangedSince } from '../../storage/issue-access';
import { filterVisible } from '../access/browse-filter';
import { paceFor } from '../live/pace';
import { type NamedBlock, namedBlocks, type Visit } from './answers';
import { carryVerdicts } from './carry-verdicts';
import { accessSeenAt, type Cursor, LANDING_MS, sourceOf } from './cursor';
import { cursorOfOutline } from './outline-cursor';
import { recallUnshown, type Unshown } from './unshown';
import { deriveOutline, readSources } from './viewer-outline';

export interface Held {
  cursor: Cursor;
  shown: string;
  since: number;
}

export interface Refreshed extends Omit<Held, 'since'> {
  /** Absent if there was no need to derive the outline. */
  derived?: { blocks: NamedBlock[]; outdated: boolean; gained: ReadonlySet<string> };
}

const holds = ({ visible, hidden, blocked }: Unshown, id: string): boolean =>
  visible.has(id) || hidden.has(id) || blocked.has(id);

/** The site's issues whose access has changed in a way that the cursor does not know of. */
function unheardOf(changes: ReadonlyMap<string, AccessFacts>, { cursor, since }: Held): string[] {
  const from = accessSeenAt(since, changes) === cursor.accessSeen ? since : 0;
  return [...changes].flatMap(([id, { accessAt }]) => (accessAt >= from ? id : []));
}

/**
 * Brings the outline's part of a cursor up to date. It is derived again only if the rows, the results or a verdict have
 * changed, and then from the verdicts that the cursor carries. Gives `undefined` if Jira could not settle the rest.
 */
export async function refreshOutline(
  visit: Visit,
  held: Held,
  force: boolean,
): Promise<Refreshed | undefined> {
  const { access, head } = visit;
  const facts = head.accessChanges ?? (await readAccessChangedSince(held.since - LANDING_MS));
  const cursor = { ...held.cursor, accessSeen: accessSeenAt(head.at, facts) };
  const moved = unheardOf(facts, held);
  const isCurrent = !force && cursor.source === sourceOf(head) && head.at < cursor.unshownUntil;
  if (isCurrent && moved.length === 0) return { cursor, shown: held.shown };

  const unshown = head.at < cursor.unshownUntil ? await recallUnshown(cursor.unshown) : undefined;
  const movedShown = new Set(packedAmong(held.shown, moved));
  const voided = moved.filter((id) => movedShown.has(id) || (unshown && holds(unshown, id)));
  // A crowd has too few KVS units to read and write everyone's decisions, and the cursor keeps the verdicts.
  const unsaved = paceFor(head.audience) > 0;
  // An issue that has just been added is mostly among the changed ones, which spares a read of it.
  const options = { facts: new Map([...(head.changed ?? []), ...facts]), unsaved };
  const again = await filterVisible(access.accountId, voided, options);
  if (again.notices.length > 0) return undefined;
  const isSame = (id: string): boolean =>
    again.visible.has(id) === (movedShown.has(id) || unshown?.visible.has(id)) &&
    again.blocked.has(id) === unshown?.blocked.has(id);
  if (isCurrent && unshown && voided.every(isSame)) return { cursor, shown: held.shown };

  const sources = await readSources(access.lens, head);
  const carried = { shown: held.shown, unshown, cursor, voided, again };
  const { visibility, gained } = await carryVerdicts(access.accountId, sources.issueIds, carried, options);
  const outline = await deriveOutline(access, sources, visibility);
  const blocks = namedBlocks(outline.rows);
  const before = unshown && { unshown, carried: cursor.unshown };
  const next = await cursorOfOutline(visit, outline, { issueIds: sources.issueIds, blocks }, before);
  return (
    next && {
      // Never later than before, or the time of the next open would tell that the outline was derived.
      cursor: { ...cursor, ...next.cursor, freshUntil: Math.min(cursor.freshUntil, next.cursor.freshUntil) },
      shown: next.shown,
      derived: { blocks, outdated: outline.outdated, gained },
    }
  );
}
