import { z } from 'zod';
import { reportError, reportMalformed } from '../services/platform/error-reports';
import { blockIssues, markProjectBlocked } from '../services/policies/purge';
import { jiraId } from './jira-id';
import { retryLater } from './retry';

const policyEvent = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('avi:ecosystem.app_policy:blocked:app_access_to_objects.v2'),
    data: z.object({ objects: z.array(z.unknown()) }),
  }),
  z.object({
    type: z.literal('avi:ecosystem.app_policy:blocked:app_access_to_objects_in_container.v2'),
    data: z.object({ container: z.object({ product: z.string(), id: z.unknown() }) }),
  }),
]);

const blockedObjects = z.object({ product: z.string(), type: z.string(), ids: z.array(z.unknown()) });

const is = (text: string, expected: string): boolean => text.toLowerCase() === expected;

/** A Confluence page can share its id with an issue. A malformed entry does not spare the issues of the others. */
function issueIdsIn(objects: readonly unknown[]): string[] {
  const entries = objects.map((entry) => blockedObjects.safeParse(entry).data);
  const listed = entries.flatMap((entry) =>
    entry && is(entry.product, 'jira') && is(entry.type, 'issue') ? entry.ids : [],
  );
  const ids = listed.flatMap((id) => jiraId.safeParse(id).data ?? []);
  if (entries.includes(undefined) || ids.length < listed.length) reportMalformed('policy-event');
  return [...new Set(ids)];
}

async function obey({ data }: z.infer<typeof policyEvent>): Promise<void> {
  if ('objects' in data) {
    const issueIds = issueIdsIn(data.objects);
    if (issueIds.length > 0) await blockIssues(issueIds);
  } else if (is(data.container.product, 'jira')) {
    const projectId = jiraId.safeParse(data.container.id).data;
    if (projectId) await markProjectBlocked(projectId);
    else reportMalformed('policy-event');
  }
}

export async function onPolicyEvent(event: unknown): Promise<unknown> {
  const parsed = policyEvent.safeParse(event);
  if (!parsed.success) return reportMalformed('policy-event');
  try {
    return await obey(parsed.data);
  } catch (error) {
    await reportError('policy-event', error);
    return retryLater(120);
  }
}
