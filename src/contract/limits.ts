export const MAX_ROWS = 100_000;
export const MAX_LEVELS = 50;
/** In Unicode code points, as SQL counts them. */
export const MAX_NAME_LENGTH = 255;
export const MAX_DESCRIPTION_LENGTH = 1_000;
/** Keys in one call, so that Jira can resolve them within a resolver's 25 seconds. */
export const MAX_KEYS_PER_CALL = 5_000;
/** Rows that a person can open or close one by one and have remembered. */
export const MAX_TOGGLED_ROWS = 1_000;
/** Issues in one `loadIssues` call. */
export const MAX_ISSUES_PER_PAGE = 5_000;
/** The history counts a change's rows this far. Each one counted may cost a question to Jira. */
export const MAX_COUNTED_ROWS = 100;
export const TRASH_DAYS = 30;
export const MAX_GRANTS = 200;
/** Fields that one view or one lens's generators can ask for. */
export const MAX_FIELDS = 70;
export const MAX_GENERATORS = 50;
/** A lens announces a change at most this often, and a browser waits this long before it asks. */
export const HINT_GAP_MS = 500;
/** One person's open pages that count towards a lens's audience. */
export const MAX_PAGES_COUNTED = 32;
export const MAX_LENSES_PER_TRANSFER = 50;
export const MAX_ANNOUNCEMENT_LENGTH = 500;
export const MAX_VIEWS = 30;
export const MAX_COLUMNS = 30;
/** The most sorts, and the most groupings, in one view. */
export const MAX_ORDERINGS = 3;
export const MAX_FILTERS = 10;
export const MAX_RULES = 15;
/** Issues in one `editIssues` call, so that Jira can take them within a resolver's time. */
export const MAX_EDITS_PER_CALL = 20;
/** As many as Jira ranks at once. */
export const MAX_RANKED_PER_CALL = 50;
/** A part must also fit the bridge's 500 KB. */
export const MAX_ROWS_PER_IMPORT_PART = 3_000;
export const MAX_IMPORT_PARTS = 200;
/** One view as JSON. It must fit the bridge's 500 KB. */
export const MAX_VIEW_BYTES = 450_000;

/** What one person may store on a site, in their own lenses and in those of others. docs/data.md explains each. */
export const QUOTAS = {
  lenses: 1_000,
  rows: 1_000_000,
  queries: 1_000,
  viewBytes: 25_000_000,
  totalBytes: 200_000_000,
  /** The different issues in the lenses that they own, as cached. */
  cachedBytes: 300_000_000,
  stagedBytes: 30_000_000,
  /** Different groups and roles that their lenses are shared with. Jira is asked about each role for everybody's list. */
  groupsAndRoles: 500,
  /** Entries added to the audit trail in 30 days. */
  auditedActs: 5_000,
};
