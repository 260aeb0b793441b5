import { z } from 'zod';
import { ALL_ASPECTS, aspectsChanged } from '../core/generators/aspects';
import { reportError, reportMalformed } from '../services/platform/error-reports';
import { type EventHint, noteEvent } from '../services/syncing/note-event';
import { jiraId as id } from './jira-id';
import { retryLater } from './retry';

const changelog = z.object({
  items: z.array(z.object({ field: z.string().nullish(), fieldId: z.string().nullish() })),
});

/** What Jira's permissions can depend on. A move shows as a change of project or key. */
const ACCESS_FIELDS = /^(project|key|security|reporter|assignee|issuerestriction)/i;
const MOVE_FIELDS = /^(project|key)/i;

/** A part that only saves work, and that an event may lack or spell otherwise. */
const projectId = id.optional().catch(undefined);
const issue = z.object({
  id,
  fields: z
    .object({ project: z.object({ id: projectId }) })
    .optional()
    .catch(undefined),
});

function updateOf(event: { changelog?: unknown }): Partial<EventHint> {
  const items = changelog.safeParse(event.changelog).data?.items;
  const names = items?.map(({ field, fieldId }) => fieldId ?? field ?? '');
  if (!names || names.some((name) => MOVE_FIELDS.test(name))) return { kind: 'access', projectId: undefined };
  return {
    kind: names.some((name) => ACCESS_FIELDS.test(name)) ? 'access' : 'changed',
    aspects: names.length > 0 ? aspectsChanged(names) : ALL_ASPECTS,
  };
}

function projectKind(eventType: string): EventHint['kind'] {
  if (eventType.includes(':deleted:')) return 'project-deleted';
  return /:(restored|unarchived):/.test(eventType) ? 'project-back' : 'project';
}

const eventOf = (pattern: RegExp): z.ZodObject<{ eventType: z.ZodString }> =>
  z.object({ eventType: z.string().regex(pattern) });

const hintsOf = z.union([
  eventOf(/:(created|updated|deleted):issue$/)
    .extend({ issue, changelog: z.unknown().optional() })
    .transform(({ eventType, issue: { id: subjectId, fields }, ...event }): EventHint[] => [
      {
        ...{ subjectId, projectId: fields?.project.id, aspects: ALL_ASPECTS },
        kind: eventType.includes(':deleted:') ? 'deleted' : 'changed',
        ...(eventType.includes(':updated:') && updateOf(event)),
      },
    ]),
  eventOf(/:issuelink$/)
    .extend({
      sourceIssueId: id,
      destinationIssueId: id,
      sourceProjectId: projectId,
      destinationProjectId: projectId,
    })
    .transform((link): EventHint[] =>
      [
        { subjectId: link.sourceIssueId, projectId: link.sourceProjectId },
        { subjectId: link.destinationIssueId, projectId: link.destinationProjectId },
      ].map((end) => ({ ...end, kind: 'changed', aspects: aspectsChanged(['link']) })),
    ),
  eventOf(/:project$/)
    .extend({ project: z.object({ id }) })
    .transform(({ eventType, project }): EventHint[] => [
      { kind: projectKind(eventType), subjectId: project.id },
    ]),
]);

/** An event is only a hint that something changed. It says where to look and for what, so its order and repeats do not matter. */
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
