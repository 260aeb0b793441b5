import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import type { Level } from '../../contract/lenses';
import type { Notice } from '../../contract/notices';
import type { OutlineRow } from '../../contract/outline';
import type { History } from '../../contract/rows';
import { digest } from '../../storage/digest';
import type { GrantedLens } from '../../storage/grants';
import type { AccessFacts } from '../../storage/issue-access';
import type { Head } from '../../storage/lens-head';
import type { LensRecord } from '../../storage/lenses';

/** A write is stamped before it lands, so the question "changed since?" reaches back this much further. */
export const LANDING_MS = 10_000;

/**
 * What the server knew when it last answered a page, so that it need not read it again. The page holds it sealed.
 * Its length must tell nothing either: whatever depends on a hidden issue is a digest, a time or padded.
 */
export interface Cursor {
  /** The page's number, in two digits. */
  page: string;
  /** Digests of what the outline was derived from, of the outline, and of what only opening the lens brings. */
  source: string;
  outline: string;
  frame: string;
  fields: string[];
  /** The generator rows, without their queries. */
  generators: OutlineRow[];
  /** Those that follow from the outline. */
  notices: Notice[];
  /** When the oldest decision on a shown issue stops being fresh. */
  freshUntil: number;
  /** The verdicts on the lens's other issues, and when the oldest of them stops being fresh. */
  unshown: string;
  unshownUntil: number;
  /** A digest of the changes of access, just before the answer, that it took into account. */
  accessSeen: string;
  /** A digest of the number of the person's latest change, which `history` is as of. */
  ownSeq: string;
  history: History;
  /** What was read from KVS at `lookedAt`, and a digest of the grants that `level` came from. */
  lookedAt: number;
  level: Level;
  grants: string;
  stalled: Notice[];
  presentAt: number;
}

/** What travels beside a cursor in the open. It opens only with the same. */
export interface Bound {
  accountId: string;
  since: number;
  shown: string;
}

export const sourceOf = ({ marks, run }: Head): string => digest(marks.seq, run?.resultId, marks.blocked);

/** A page opens its lens again when this changes. Anything else that only `openLens` sends belongs in here. */
export const frameOf = ({ marks }: Head): string => digest(marks.views, marks.plan);

export const grantsOf = ({ lens, grants }: GrantedLens): string =>
  digest(lens.ownerId, grants.map(({ type, id, level }) => `${type} ${id} ${level}`).sort());

/** Names the changes that are stamped within `LANDING_MS` before `at`. One that lands late alters it. */
export const accessSeenAt = (at: number, changes: ReadonlyMap<string, AccessFacts> | undefined): string =>
  digest(
    [...(changes ?? [])]
      .filter(([, { accessAt }]) => accessAt >= at - LANDING_MS && accessAt < at)
      .map(([id, { accessAt }]) => `${id} ${accessAt}`)
      .sort(),
  );

const [IV_BYTES, TAG_BYTES] = [12, 16];
const NUMBERS_CHARS = 40;
/** To be changed with the shape of `Cursor`, so that pages of the last release open their lenses again. */
const FORMAT = 'cursor 1';

const keyOf = ({ secret }: LensRecord): Buffer => createHash('sha256').update(FORMAT).update(secret).digest();
const bytesOf = ({ accountId, since, shown }: Bound): Buffer =>
  Buffer.from(JSON.stringify([accountId, since]) + shown);

export function seal(lens: LensRecord, cursor: Cursor, bound: Bound): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv('aes-256-gcm', keyOf(lens), iv).setAAD(bytesOf(bound));
  // The log's numbers count hidden changes too, so their digits must not show in the length.
  const padding = ' '.repeat(NUMBERS_CHARS - `${cursor.page}${cursor.ownSeq}`.length);
  const body = [cipher.update(JSON.stringify(cursor) + padding), cipher.final()];
  return Buffer.concat([iv, cipher.getAuthTag(), ...body]).toString('base64url');
}

/** Gives `undefined` for anything that `seal` did not make for this lens and `bound`. */
export function unseal(lens: LensRecord, sealed: string, bound: Bound): Cursor | undefined {
  const bytes = Buffer.from(sealed, 'base64url');
  try {
    const iv = bytes.subarray(0, IV_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', keyOf(lens), iv, { authTagLength: TAG_BYTES })
      .setAAD(bytesOf(bound))
      .setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    const body = Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]);
    return JSON.parse(body.toString()) as Cursor;
  } catch {
    return undefined;
  }
}
