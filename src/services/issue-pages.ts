import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Payload } from '../contract/calls';
import { LensError } from '../contract/errors';
import type { IssuePage } from '../contract/issues';
import { MINUTE } from '../contract/time';
import { asUser } from '../jira/request';
import { readIssues } from '../storage/issues';
import { filterVisible } from './browse-filter';
import { refetchIssues, toIssuePage } from './issue-cache';
import type { Access } from './permission-service';

const TICKET_MS = 2 * MINUTE;

/**
 * Says that this person saw these issues in this lens at that time. It lets a page of fields be served without
 * reading and pruning the whole tree again, and proves that the ids belong to the lens.
 */
export function ticketFor(
  { lens, accountId }: Access,
  openedAt: number,
  issueIds: readonly string[],
): string {
  const signed = JSON.stringify([accountId, openedAt, issueIds]);
  return createHmac('sha256', lens.secret).update(signed).digest('base64url').slice(0, 22);
}

/** Fields of issues that were visible at `openedAt`, less any that have been hidden since. */
export async function readIssuePage(
  { accountId }: Access,
  issueIds: readonly string[],
  openedAt: number,
): Promise<IssuePage> {
  const ids = [...new Set(issueIds)];
  const cached = await readIssues(ids);
  const settled = cached.filter(({ accessAt }) => accessAt < openedAt);
  if (settled.length === ids.length) return toIssuePage(settled);

  const served = new Set(settled.map(({ id }) => id));
  const { visible } = await filterVisible(
    accountId,
    ids.filter((id) => !served.has(id)),
  );
  const rechecked = cached.filter(({ id }) => visible.delete(id));
  const evicted = await refetchIssues(asUser(accountId), [...visible]);
  return toIssuePage([...settled, ...rechecked, ...evicted]);
}

export function loadIssues(access: Access, { openedAt, blocks }: Payload<'loadIssues'>): Promise<IssuePage> {
  const genuine = blocks.every(({ issueIds, ticket }) => {
    const [given, expected] = [Buffer.from(ticket), Buffer.from(ticketFor(access, openedAt, issueIds))];
    return given.length === expected.length && timingSafeEqual(given, expected);
  });
  if (!genuine || Date.now() - openedAt > TICKET_MS) {
    throw new LensError('EXPIRED', 'Loading this lens took too long. Open it again.');
  }
  return readIssuePage(
    access,
    blocks.flatMap(({ issueIds }) => issueIds),
    openedAt,
  );
}
