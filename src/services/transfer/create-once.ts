import type { Created, IssueToCreate } from '../../contract/creating';
import { LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { DAY } from '../../contract/time';
import { bulkFetch } from '../../jira/fetch-issues';
import { failedWith } from '../../jira/jira-error';
import { asUser } from '../../jira/request';
import { searchPage } from '../../jira/search';
import { type Attempt, attemptsAt } from '../../storage/creation-attempts';
import { optional } from '../platform/error-reports';

/** By then a request has ended, and Jira's search shows what it made. */
const SETTLED_MS = 120_000;
const MOST_LOOKED_AT = 100;

const undecided = (): LensError =>
  new LensError(
    'CONFLICT',
    'Jira has not said whether it created the last issue. Try again in two minutes: Lens looks for it first, so that it is not created twice.',
  );

/** The issue that an attempt made, though Jira's answer never came. */
async function findMade(accountId: string, attempt: Attempt, summary: string): Promise<Created | undefined> {
  const minutes = Math.ceil((Date.now() - attempt.at) / 60_000) + 1;
  const jql = `project = ${attempt.projectId} AND creator = currentUser() AND created >= -${minutes}m ORDER BY created ASC`;
  let token: string | undefined;
  do {
    const page = await searchPage(asUser(accountId), jql, {
      fields: ['summary'],
      nextPageToken: token,
      most: MOST_LOOKED_AT,
    });
    const made = page.issues.find(
      ({ id, fields }) => Number(id) > attempt.afterId && fields.summary === summary,
    );
    if (made) return { id: made.id, key: made.key };
    token = page.nextPageToken ?? undefined;
  } while (token);
  return undefined;
}

async function madeBy(accountId: string, attempt: Attempt, summary: string): Promise<Created | undefined> {
  if (attempt.issueId) {
    const [issue] = await bulkFetch(asUser(accountId), [attempt.issueId], ['summary']);
    return issue && { id: issue.id, key: issue.key };
  }
  const made = await findMade(accountId, attempt, summary);
  if (!made && Date.now() - attempt.at < SETTLED_MS) throw undecided();
  return made;
}

/** Jira cannot be asked twice for the same issue, so a repeated request is answered from what became of the first. */
export async function createOnce(
  accountId: string,
  { requestId, projectId, summary }: IssueToCreate,
  afterId: number,
  create: () => Promise<Created>,
): Promise<Created> {
  const attempts = attemptsAt(accountId, requestId);
  const own: Attempt = { token: newId(), at: Date.now(), projectId, afterId };
  const holder = await attempts.begin(own);
  if (holder.token !== own.token) {
    const made = own.at - holder.at < DAY ? await madeBy(accountId, holder, summary) : undefined;
    if (made && !holder.issueId) await optional('create', attempts.settle(holder, made.id));
    if (made) return { ...made, note: 'earlier' };
    if (!(await attempts.takeOver(holder, own))) throw undecided();
  }
  try {
    const created = await create();
    await optional('create', attempts.settle(own, created.id));
    return created;
  } catch (error) {
    if (failedWith(error, 'outage')) throw undecided();
    await optional('create', attempts.forget());
    throw error;
  }
}
