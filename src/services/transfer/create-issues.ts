import type { Payload, Result } from '../../contract/calls';
import type { Created, CreationResult, IssueToCreate } from '../../contract/creating';
import { hasCode, LensError } from '../../contract/errors';
import { bulkFetch } from '../../jira/fetch-issues';
import { deadline } from '../../jira/invocation';
import { failedWith } from '../../jira/jira-error';
import { asUser } from '../../jira/request';
import { fetchCreateScreen, fetchIssueTypes } from '../../jira/screens';
import { postIssue } from '../../jira/write-issues';
import type { Access } from '../access/permission-service';
import { screenValues } from '../editing/change-issue';
import { createOnce } from './create-once';

/** No issue is begun with less time left than Jira may take over it. */
const TIME_FOR_ONE_MS = 14_000;

/** An issue that may be a parent, with its type's level in Jira's hierarchy. */
interface Parent {
  id: string;
  level: number | undefined;
}

function remembered<Value>(): (key: string, fetch: () => Promise<Value>) => Promise<Value> {
  const known = new Map<string, Promise<Value>>();
  return (key, fetch) => {
    const value = known.get(key) ?? fetch();
    known.set(key, value);
    return value;
  };
}

async function parentsInJira(accountId: string, issues: IssueToCreate[]): Promise<Map<string, Parent>> {
  const own = new Set(issues.map(({ requestId }) => requestId));
  const named = [...new Set(issues.flatMap(({ parent }) => (parent && !own.has(parent) ? parent : [])))];
  const found = named.length > 0 ? await bulkFetch(asUser(accountId), named, ['issuetype']) : [];
  return new Map(
    found.flatMap(({ id, key, fields }) => {
      const level = (fields.issuetype as { hierarchyLevel?: number } | undefined)?.hierarchyLevel;
      return [id, key].map((name): [string, Parent] => [name, { id, level }]);
    }),
  );
}

/** Jira may refuse a parent that the types allow, as one from another team's project. Only a subtask needs it. */
async function post(accountId: string, fields: object, level: number, parentId?: string): Promise<Created> {
  try {
    const { id, key } = await postIssue(accountId, {
      ...fields,
      ...(parentId && { parent: { id: parentId } }),
    });
    return { id, key };
  } catch (error) {
    if (!parentId || level < 0 || !failedWith(error, 'rejected')) throw error;
    return { ...(await post(accountId, fields, level)), note: 'parent-refused' };
  }
}

/** One at a time, which keeps the file's order as Jira's rank and stays far within its limits on writes. */
export async function createIssues(
  { accountId }: Access,
  { issues, lastId }: Payload<'createIssues'>,
): Promise<Result<'createIssues'>> {
  const caller = asUser(accountId);
  const parents = await parentsInJira(accountId, issues);
  const typesOf = remembered<Awaited<ReturnType<typeof fetchIssueTypes>>>();
  const screenOf = remembered<Awaited<ReturnType<typeof fetchCreateScreen>>>();
  let afterId = Number(lastId ?? 0);

  async function create(issue: IssueToCreate): Promise<CreationResult> {
    const { requestId, projectId, typeId, screen } = issue;
    const parent = parents.get(issue.parent ?? '');
    if (!parent && issues.some((other) => other.requestId === issue.parent))
      return { error: 'Its parent was not created.' };
    const types = await typesOf(projectId, () => fetchIssueTypes(caller, projectId));
    const level = types.find(({ id }) => id === typeId)?.level;
    if (level === undefined) return { error: 'The project has no such issue type.' };
    const parentId = parent?.level === level + 1 ? parent.id : undefined;
    if (level < 0 && !parentId) return { error: 'A subtask must stand under a story, task or the like.' };
    const asked =
      screen &&
      (await screenOf(`${projectId} ${typeId}`, () => fetchCreateScreen(caller, projectId, typeId)));
    const summary = issue.summary.replace(/\s+/g, ' ').trim();
    const fields = {
      ...(asked && screenValues(asked.fields, screen)),
      project: { id: projectId },
      issuetype: { id: typeId },
      summary,
    };
    const made = await createOnce(accountId, { ...issue, summary }, afterId, () =>
      post(accountId, fields, level, parentId),
    );
    parents.set(requestId, { id: made.id, level });
    afterId = Math.max(afterId, Number(made.id));
    return made;
  }

  const results: CreationResult[] = [];
  for (const issue of issues) {
    if (results.length > 0 && Date.now() > deadline(TIME_FOR_ONE_MS)) break;
    try {
      results.push(await create(issue));
    } catch (error) {
      const isOfThisIssue =
        hasCode(error, 'INVALID') || hasCode(error, 'FORBIDDEN') || hasCode(error, 'NOT_FOUND');
      if (isOfThisIssue && error instanceof LensError) results.push({ error: error.message });
      // What was done is reported first. The next call meets the fault again, if it lasts.
      else if (results.length > 0) break;
      else throw error;
    }
  }
  return { results };
}
