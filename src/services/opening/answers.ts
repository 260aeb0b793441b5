import type { LensSummary } from '../../contract/lenses';
import type { Notice } from '../../contract/notices';
import type { Block, OpenedLens, OutlineRow } from '../../contract/outline';
import { toBlocks } from '../../core/outline/blocks';
import { digestOfText } from '../../storage/digest';
import type { Head } from '../../storage/lens-head';
import type { Access } from '../access/permission-service';
import { summarise } from '../lenses/lens-list';
import { toPerson } from '../people/people';
import { licenseNotices } from '../platform/invocation';

/** A person's call on a lens that they may view, with the head that it was authorised from. */
export interface Visit {
  access: Access;
  head: Head;
}

/** Up to this many issues come with the outline; of more, only a first screen does. */
export const WHOLE_UP_TO = 600;

export interface NamedBlock {
  hash: string;
  block: Block;
  bytes: number;
}

export function namedBlocks(rows: readonly OutlineRow[]): NamedBlock[] {
  return toBlocks(rows).map((block) => {
    const text = JSON.stringify(block);
    return { hash: digestOfText(text), block, bytes: Buffer.byteLength(text) + 32 };
  });
}

/** Of Forge's 5 MB. */
const ANSWER_BYTES = 4_900_000;

/** As many of the blocks as fit beside the rest of an answer, and one at least, so that paging gets on. */
export function fitting(blocks: readonly NamedBlock[], rest: object): Record<string, Block> {
  let bytes = Buffer.byteLength(JSON.stringify(rest));
  const fit = blocks.filter((named, at) => (bytes += named.bytes) <= ANSWER_BYTES || at === 0);
  return Object.fromEntries(fit.map(({ hash, block }) => [hash, block]));
}

export const issueIdsOfRows = (rows: readonly OutlineRow[]): string[] =>
  rows.map(({ issueId }) => issueId).filter((id) => id !== undefined);

export const summaryOf = ({ access, head }: Visit): LensSummary =>
  summarise(access, head.personal, (id) => toPerson(id, head.owner));

export const noticesOf = (
  ofOutline: Notice[],
  stalled: Notice[],
  work: Pick<OpenedLens, 'run' | 'notices'>,
): Notice[] => [
  ...licenseNotices(),
  ...ofOutline,
  // A run that waits says the same.
  ...(work.run.state === 'waiting' && work.notices.length > 0 ? [] : stalled),
  ...work.notices,
];
