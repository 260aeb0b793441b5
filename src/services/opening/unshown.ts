import { packedLacking, packIds, unpackIds } from '../../storage/id-packing';
import type { LensRecord } from '../../storage/lenses';
import { readUnshown, writeUnshown } from '../../storage/unshown';
import type { Visibility } from '../access/browse-filter';
import { optional } from '../platform/error-reports';

/** The lens's issues that a page does not show. */
export interface Unshown {
  /** Beneath a hidden row, or left out by a filter or a limit. */
  visible: Set<string>;
  hidden: Set<string>;
  /** Under a policy. They are looked up again for each outline, whose notice names their projects. */
  blocked: Set<string>;
}

/** Every cursor has this much room for them, used or not. It holds some hundreds of ids; more go to KVS. */
const ROOM_CHARS = 1_200;
const IN_KVS = '@';

export function unshownOf(
  issueIds: readonly string[],
  shown: string,
  { visible, blocked }: Pick<Visibility, 'visible' | 'blocked'>,
): Unshown {
  const unshown: Unshown = { visible: new Set(), hidden: new Set(), blocked: new Set() };
  for (const id of packedLacking(shown, issueIds))
    unshown[visible.has(id) ? 'visible' : blocked.has(id) ? 'blocked' : 'hidden'].add(id);
  return unshown;
}

const pack = ({ visible, hidden, blocked }: Unshown): string =>
  [visible, hidden, blocked].map((ids) => packIds([...ids])).join();

/** Gives text of one length, whatever it stands for. `before` spares writing the same ids again. */
export async function carryUnshown(
  lens: LensRecord,
  unshown: Unshown,
  before?: { unshown: Unshown; carried: string },
): Promise<string> {
  const packed = pack(unshown);
  if (packed.length <= ROOM_CHARS) return packed.padEnd(ROOM_CHARS);
  if (before && pack(before.unshown) === packed) return before.carried;
  const name = await optional('unshown', writeUnshown(lens.secret, packed));
  return `${IN_KVS}${name ?? 'lost'}`.padEnd(ROOM_CHARS);
}

/** Gives `undefined` if they went to KVS and are not there. */
export async function recallUnshown(carried: string): Promise<Unshown | undefined> {
  const text = carried.trimEnd();
  const packed = text.startsWith(IN_KVS) ? await readUnshown(text.slice(IN_KVS.length)) : text;
  const [visible, hidden, blocked] = packed?.split(',').map((ids) => new Set(unpackIds(ids))) ?? [];
  return visible && hidden && blocked && { visible, hidden, blocked };
}
