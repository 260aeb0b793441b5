import { fieldsOf } from '../fields/catalogue';
import { type Field, schemaOf } from '../fields/field';
import { type Json, linkTypeShape, priorityShape, statusShape, typeShape } from '../fields/shapes';
import { perSite } from '../site/site';
import { projectsSeen } from '../site/viewer';
import { listAnswer, pageAnswer, pageOf, READ_USERS, READ_WORK, route, type Route } from './route';

const fieldShape = (field: Field): Json => ({
  id: field.id,
  key: field.id,
  name: field.name,
  untranslatedName: field.customType && field.name,
  custom: field.customType !== undefined,
  orderable: field.writes !== undefined,
  navigable: field.navigable ?? true,
  searchable: field.clauses.length > 0,
  clauseNames: field.clauses,
  scope: field.projectId && { type: 'PROJECT', project: { id: field.projectId } },
  schema: field.schema === null ? undefined : schemaOf(field),
});

export const labelsOf = perSite((site) =>
  [...new Set([...site.issues.values()].flatMap((issue) => issue.labels ?? []))].sort(),
);

export const metadataRoutes: Route[] = [
  route('GET field', READ_WORK, (call) => {
    const projectIds = projectsSeen(call).map(({ id }) => id);
    const fields = [...fieldsOf(call.site).values()];
    return listAnswer(
      fields.filter(({ projectId }) => !projectId || projectIds.includes(projectId)).map(fieldShape),
    );
  }),

  route('GET priority', READ_WORK, ({ site }) =>
    listAnswer([...site.priorities].map((name) => priorityShape(site, name))),
  ),

  route('GET status', READ_WORK, ({ site }) =>
    listAnswer([...site.statuses.keys()].map((name) => statusShape(site, name))),
  ),

  route('GET issuetype', READ_WORK, ({ site }) =>
    listAnswer([...site.issueTypes.keys()].map((name) => typeShape(site, name))),
  ),

  route('GET issueLinkType', READ_WORK, ({ site }) => ({
    body: { issueLinkTypes: [...site.linkTypes.values()].map(linkTypeShape) },
    objects: site.linkTypes.size,
  })),

  route('GET label?startAt&maxResults', READ_WORK, (call) =>
    pageAnswer(pageOf(call, labelsOf(call.site), 1_000)),
  ),

  route('GET configuration', READ_USERS, () => ({
    body: {
      timeTrackingEnabled: true,
      timeTrackingConfiguration: {
        workingHoursPerDay: 8,
        workingDaysPerWeek: 5,
        timeFormat: 'pretty',
        defaultUnit: 'minute',
      },
    },
  })),
];
