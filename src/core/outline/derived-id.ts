/** Hand-placed rows never have this in their ids. */
const MARK = '~';

/** A stable id for a row that is derived, not stored: a 53-bit hash of its parent's id and what it stands for. */
export function derivedId(parentId: string | null, what: string): string {
  const text = `${parentId ?? ''}/${what}`;
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ text.charCodeAt(at), 0x5bd1e995);
  }
  return MARK + (low >>> 0).toString(36).padStart(7, '0') + (high >>> 11).toString(36);
}

export const isDerivedId = (id: string): boolean => id.startsWith(MARK);
