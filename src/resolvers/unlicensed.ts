import type { CallName } from '../contract/calls';

/** Reading, a person's own preferences, taking access away, erasure and administration. The rest needs a licence. */
const ALLOWED: readonly CallName[] = [
  ...([
    'listLenses',
    'listTrash',
    'openLens',
    'followLens',
    'loadIssues',
    'listFields',
    'watchLens',
    'getGenerator',
  ] as const),
  ...([
    'listGrants',
    'searchGrantees',
    'checkPerson',
    'listAudit',
    'listHistory',
    'listAnnouncements',
    'searchIssues',
  ] as const),
  ...(['exportLens', 'findInLenses', 'getFullText', 'getEditScreen'] as const),
  ...(['getPlan', 'getBaseline', 'exportPlan', 'deleteBaseline'] as const),
  ...(['saveExpansion', 'saveOwnView', 'setFavourite', 'recheckAccess', 'dismissAnnouncement'] as const),
  ...(['revokeAccess', 'deleteLens', 'restoreLens', 'purgeLens', 'discardBlockedRows'] as const),
];

export const worksUnlicensed = (name: CallName, needs: string): boolean =>
  needs === 'admin' || ALLOWED.includes(name);
