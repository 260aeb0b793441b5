import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { MINUTE } from '../../contract/time';
import type { Access } from './permission-service';

const TICKET_MS = 2 * MINUTE;

export interface Opening {
  openedAt: number;
  /** The ids of the fields that pages may carry. */
  fields?: readonly string[];
}

/**
 * Says that this person saw these issues in this lens at that time. It lets a page of fields be served without
 * reading and pruning the whole tree again, and proves that the ids belong to the lens.
 */
export function ticketFor(
  { lens, accountId }: Access,
  { openedAt, fields = [] }: Opening,
  issueIds: readonly string[],
): string {
  const signed = JSON.stringify([accountId, openedAt, fields, issueIds]);
  return createHmac('sha256', lens.secret).update(signed).digest('base64url').slice(0, 22);
}

export function requireTickets(access: Access, payload: Payload<'loadIssues'>): void {
  const genuine = payload.blocks.every(({ issueIds, ticket }) => {
    const [given, expected] = [Buffer.from(ticket), Buffer.from(ticketFor(access, payload, issueIds))];
    return given.length === expected.length && timingSafeEqual(given, expected);
  });
  if (!genuine || Date.now() - payload.openedAt > TICKET_MS) {
    throw new LensError('EXPIRED', 'Loading this lens took too long. Open it again.');
  }
}
