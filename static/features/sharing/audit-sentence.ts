import type { AuditEntry } from '../../../src/contract/sharing';
import { granteeInWords } from './grantees';
import { LEVEL_PHRASES, LEVELS } from './levels';

/** What was done, to follow the actor's name. */
export function auditSentence({ action, grantee, detail }: AuditEntry): string {
  const who = grantee ? granteeInWords(grantee) : 'someone';
  const level = LEVELS.find((one) => one === detail);
  switch (action) {
    case 'grant':
      return `gave ${who} ${level ? LEVEL_PHRASES[level] : 'access'}`;
    case 'revoke':
      return `stopped sharing with ${who}`;
    case 'transfer':
      return `made ${who} the owner`;
    case 'delete':
      return 'moved the lens to the trash';
    case 'restore':
      return 'restored the lens from the trash';
    case 'purge':
      return 'deleted the lens for good';
    case 'discard-blocked':
      return 'discarded the rows that a data security policy hides';
    case 'take-over':
      return 'took the lens over as an admin';
    case 'resync':
      return 'started a resync with Jira';
    case 'announce':
      return `posted the announcement “${detail}”`;
    case 'unannounce':
      return 'removed an announcement';
    case 'outage-setting':
      return `chose to ${detail === 'on' ? 'show' : 'hide'} unverified issues during a Jira outage`;
  }
}
