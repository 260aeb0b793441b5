import type { LensPlan } from '../../../src/contract/scheduling';
import type { FieldLookup } from '../../../src/core/views/view-fields';
import type { ChangeOutcome, IssueChange } from '../../client/issue-changes';

/** Why bars cannot be moved with this plan on this site, if they cannot. */
export function lackOfDateFields({ fields }: LensPlan, unknownFields: readonly string[]): string | undefined {
  const lacking = !fields.start
    ? 'This site has no Start date field'
    : [fields.start, fields.end].some((id) => unknownFields.includes(id))
      ? 'Jira does not show you one of this lens’s date fields'
      : undefined;
  return (
    lacking &&
    `${lacking}, so dates cannot be changed. Choose other fields under Plan, in Dates and calendar.`
  );
}

/** The server speaks of a field by its id, or as “this field”. A person who dragged a bar needs its name. */
export function withFieldNames(
  outcomes: readonly ChangeOutcome[],
  changes: readonly IssueChange[],
  fieldById: FieldLookup,
): ChangeOutcome[] {
  const setsOf = new Map(changes.map(({ issue, sets }) => [issue.id, sets]));
  return outcomes.map((outcome) => {
    const { issue, refusal } = outcome;
    if (!refusal) return outcome;
    const named = (setsOf.get(issue.id) ?? []).map(({ field }) => ({
      id: field,
      name: fieldById.get(field)?.name ?? field,
    }));
    const error = named
      .reduce((text, { id, name }) => text.replace(`"${id}"`, () => name), refusal.error)
      .replace('this field', () => named.map(({ name }) => name).join(' or '));
    return { ...outcome, refusal: { ...refusal, error } };
  });
}
