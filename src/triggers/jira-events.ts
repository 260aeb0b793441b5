import { z } from 'zod';
import { reportError, reportMalformed } from '../services/platform/error-reports';
import { type EventHint, noteEvent } from '../services/syncing/note-event';
import { jiraId as id } from './jira-id';
import { retryLater } from './retry';

const changelog = z.object({
  items: z.array(z.object({ field: z.string().nullish(), fieldId: z.string().nullish() })),
});

/** What Jira's permissions can depend on. A move shows as a change of project or key. */
const ACCESS_FIELDS = /^(project|key|security|reporter|assignee|issuerestriction)/i;

function updateKind(event: { changelog?: unknown }): EventHint['kind'] {
  const items = changelog.safeParse(event.changelog).data?.items;
  return !items || items.some(({ field, fieldId }) => ACCESS_FIELDS.test(fieldId ?? field ?? ''))
    ? 'access'
    : 'changed';
}

const eventOf = (pattern: RegExp): z.ZodObject<{ eventType: z.ZodString }> =>
  z.object({ eventType: z.string().regex(pattern) });

const hintsOf = z.union([
  eventOf(/:(created|updated|deleted):issue$/)
    .extend({ issue: z.object({ id }), changelog: z.unknown().optional() })
    .transform(({ eventType, issue, ...event }): EventHint[] => {
      if (eventType.includes(':deleted:')) return [{ kind: 'deleted', subjectId: issue.id }];
      return [{ kind: eventType.includes(':updated:') ? updateKind(event) : 'changed', subjectId: issue.id }];
    }),
  eventOf(/:issuelink$/)
    .extend({ sourceIssueId: id, destinationIssueId: id })
    .transform((link): EventHint[] =>
      [link.sourceIssueId, link.destinationIssueId].map((subjectId) => ({ kind: 'changed', subjectId })),
    ),
  eventOf(/:project$/)
    .extend({ project: z.object({ id }) })
    .transform(({ eventType, project }): EventHint[] => [
      { kind: eventType.includes(':deleted:') ? 'project-deleted' : 'project', subjectId: project.id },
    ]),
]);

/** An event is only a hint that something changed. Its content is never used, so its order and repeats do not matter. */
export async function onJiraEvent(event: unknown): Promise<unknown> {
  const hints = hintsOf.safeParse(event);
  if (!hints.success) return reportMalformed('jira-event');
  try {
    return await noteEvent(hints.data);
  } catch (error) {
    await reportError('jira-event', error);
    return retryLater(30);
  }
}
