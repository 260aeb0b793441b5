// The parts of an issue that a change touches and that a generator depends on, as bits. A change that shares none with
// a generator cannot alter its rows, so Jira is not asked. Whatever is not known here counts as all of them.

/** Every change has this one, and only a generator that may depend on anything has it too. */
const ANY_CHANGE = 1;
/** Which issue it is and where: a creation, a deletion, a move. Every generator depends on it. */
export const IDENTITY = 2;
export const PARENT = 4;
export const LINKS = 8;
/** Any custom field, and so Rank. */
export const CUSTOM = 16;
export const ALL_ASPECTS = 2 ** 16 - 1;

/** As changelogs, JQL and field ids name them, in lower case. */
const NAMED = [
  /^(summary|description|environment)$/,
  /^(status|statuscategory|resolution|resolutiondate|resolved)$/,
  /^assignee$/,
  /^reporter$/,
  /^priority$/,
  /^labels$/,
  /^components?$/,
  /^(fix ?versions?|versions?|affectedversion)$/,
  /^due(date)?$/,
  /^(time(originalestimate|estimate|spent|tracking)|(original|remaining)estimate|worklogid)$/,
  /^(attachments?|comment)$/,
];
const FIXED = /^(project|key|id|issue|issuekey|created|createddate|creator|type|issuetype)$/;

function aspectOf(name: string): number {
  const at = NAMED.findIndex((pattern) => pattern.test(name));
  if (at >= 0) return CUSTOM << (at + 1);
  if (/^(parent|issueparentassociation|epic link|parent link)$/.test(name)) return PARENT;
  if (name === 'link') return LINKS;
  return /^(customfield_\d+|sprint|rank)$/.test(name) ? CUSTOM : ALL_ASPECTS;
}

/** Of a change to these fields. */
export const aspectsChanged = (names: readonly string[]): number =>
  names.reduce((all, name) => all | aspectOf(name.toLowerCase()), ANY_CHANGE);

/** Of a generator that reads these fields, and nothing else. */
export const aspectsRead = (names: readonly string[]): number =>
  names
    .map((name) => name.toLowerCase())
    .reduce((all, name) => all | (FIXED.test(name) ? 0 : aspectOf(name)), IDENTITY);
