export type NoticeCode =
  | 'ACCESS_UNVERIFIED'
  | 'ACCESS_STALE'
  | 'ACCESS_ASSUMED'
  | 'ACCESS_PENDING'
  | 'MEMBERSHIP_UNVERIFIED'
  | 'PARTIAL'
  | 'RUN_FAILED'
  | 'RUN_WAITING'
  | 'SYNC_DELAYED'
  | 'FIELDS_MISSING'
  | 'POLICY_BLOCKED'
  | 'UNLICENSED';

/** A banner: what is partial, stale or refused, why, and what to do. */
export interface Notice {
  code: NoticeCode;
  message: string;
}
