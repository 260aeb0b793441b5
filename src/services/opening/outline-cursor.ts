import type { OutlineRow } from '../../contract/outline';
import { digest } from '../../storage/digest';
import { packIds } from '../../storage/id-packing';
import { FRESH_MS } from '../access/browse-filter';
import { issueIdsOfRows, type NamedBlock, type Visit } from './answers';
import { type Cursor, sourceOf } from './cursor';
import { carryUnshown, type Unshown, unshownOf } from './unshown';
import type { ViewerOutline } from './viewer-outline';

/** The page sends the shown ids with each call, which Forge holds to 500 KB. */
const MOST_SHOWN_CHARS = 350_000;

type OfOutline = Pick<
  Cursor,
  'source' | 'outline' | 'generators' | 'notices' | 'freshUntil' | 'unshown' | 'unshownUntil'
>;

function withoutQuery({ generator, ...row }: OutlineRow): OutlineRow | [] {
  if (!generator) return [];
  const { config } = generator;
  return { ...row, generator: { ...generator, config: 'jql' in config ? { ...config, jql: '' } : config } };
}

/**
 * The part of a cursor that follows from an outline, and the ids of its issues. There is none while the viewer's access
 * is in doubt: their page then opens the lens each time, which asks Jira again.
 */
export async function cursorOfOutline(
  { access, head }: Visit,
  { rows, visibility, notices }: ViewerOutline,
  { issueIds, blocks }: { issueIds: readonly string[]; blocks: readonly NamedBlock[] },
  before?: { unshown: Unshown; carried: string },
): Promise<{ cursor: OfOutline; shown: string } | undefined> {
  if (visibility.notices.length > 0) return undefined;
  const shownIds = issueIdsOfRows(rows);
  const shown = packIds(shownIds);
  if (shown.length > MOST_SHOWN_CHARS) return undefined;
  const unshown = unshownOf(issueIds, shown, visibility);
  const freshUntil = (ids: readonly string[]): number => {
    let oldest = head.at;
    for (const id of ids) oldest = Math.min(oldest, visibility.decidedAt(id) ?? oldest);
    return oldest + FRESH_MS;
  };
  const cursor = {
    source: sourceOf(head),
    outline: digest(blocks.map(({ hash }) => hash)),
    generators: rows.filter(({ generator }) => generator).flatMap(withoutQuery),
    notices,
    freshUntil: freshUntil(shownIds),
    unshown: await carryUnshown(access.lens, unshown, before),
    unshownUntil: freshUntil([...unshown.visible, ...unshown.hidden]),
  };
  return { cursor, shown };
}
