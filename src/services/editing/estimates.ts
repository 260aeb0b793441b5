import { readLive } from './issue-in-lens';

const ESTIMATES = { originalEstimate: 'timeoriginalestimate', remainingEstimate: 'timeestimate' };

/** Jira may rewrite an estimate that a request leaves out, so the one that is not being set is sent as it stands. */
export async function withBothEstimates(
  accountId: string,
  issueId: string,
  fields: Record<string, unknown>,
): Promise<Record<string, unknown>> {
  const { timetracking } = fields;
  if (typeof timetracking !== 'object' || timetracking === null) return fields;
  const [absent, ...more] = Object.entries(ESTIMATES).filter(([name]) => !(name in timetracking));
  if (!absent || more.length > 0) return fields;
  const [name, fieldId] = absent;
  const seconds = (await readLive(accountId, issueId, [fieldId])).fields[fieldId];
  // An estimate that was never made is left for Jira to fill in, as its own screens do.
  if (typeof seconds !== 'number') return fields;
  return { ...fields, timetracking: { ...timetracking, [name]: `${Math.round(seconds / 60)}m` } };
}
