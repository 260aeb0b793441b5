import { lenses } from './001-lenses';
import { issueCache } from './002-issue-cache';
import { sharing } from './003-sharing';
import { generators } from './004-generators';
import { policies } from './005-policies';
import { views } from './006-views';
import { storageUse } from './007-storage-use';
import { watchers } from './008-watchers';
import { runPayer } from './009-run-payer';
import { plans } from './010-plans';

/** The schema's version is a count of these. Append only, and keep each statement safe to repeat. */
export const steps: readonly string[] = [
  ...lenses,
  ...issueCache,
  ...sharing,
  ...generators,
  ...policies,
  ...views,
  ...storageUse,
  ...watchers,
  ...runPayer,
  ...plans,
];
