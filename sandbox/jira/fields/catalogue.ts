import { rankOf } from '../site/ranks';
import { type Entry, LIST_FIELD_TYPES } from '../site-file';
import { perSite } from '../site/site';
import { optionsOf, sprints, users } from './choices';
import { customNumber, editable, type Field, type Stored } from './field';
import { PRODUCT_FIELDS } from './product-fields';
import { systemFields } from './system-fields';
import { timeFields } from './time-fields';

const JIRA = 'com.atlassian.jira.plugin.system.customfieldtypes';
const SOFTWARE = 'com.pyxis.greenhopper.jira';

function custom(id: string, name: string, rest: Omit<Field, 'id' | 'name' | 'clauses'>, suffix = ''): Field {
  const clauses = [`cf[${customNumber({ id })}]`, name, ...(suffix ? [`${name}[${suffix}]`] : [])];
  return { id, name, clauses, ...rest };
}

/** An issue's `points` are in one field or the other, by the kind of its project. */
const points = (teamManaged: boolean): Pick<Field, 'kind' | 'read' | 'writes' | 'shownIn'> => ({
  kind: 'number',
  read: (issue, site) =>
    (site.projects.get(issue.projectId)?.teamManaged ?? false) === teamManaged ? issue.points : undefined,
  writes: 'points',
  shownIn: (project) => (project.teamManaged ?? false) === teamManaged,
});

const softwareFields: Field[] = [
  custom(
    'customfield_10015',
    'Start date',
    { ...editable('start'), kind: 'date', customType: `${JIRA}:datepicker` },
    'Date',
  ),
  custom('customfield_10016', 'Story point estimate', {
    ...points(true),
    customType: `${SOFTWARE}:jsw-story-points`,
  }),
  custom('customfield_10019', 'Rank', {
    kind: 'rank',
    customType: `${SOFTWARE}:gh-lexo-rank`,
    read: rankOf,
  }),
  custom('customfield_10020', 'Sprint', {
    ...editable('sprints'),
    kind: 'choice',
    choices: sprints,
    many: true,
    customType: `${SOFTWARE}:gh-sprint`,
  }),
  custom('customfield_10034', 'Story Points', { ...points(false), customType: `${JIRA}:float` }, 'Number'),
];

type Type = Entry<'fields'>['type'];
type ProductType = keyof typeof PRODUCT_FIELDS;

const isProductType = (type: Type): type is ProductType => type in PRODUCT_FIELDS;

/** For each type of a site file: its kind, Jira's key for it, and the suffix that JQL knows it by. */
const TYPES: Record<Exclude<Type, ProductType>, [Field['kind'], string, string]> = {
  text: ['text', `${JIRA}:textfield`, 'Short text'],
  paragraph: ['document', `${JIRA}:textarea`, 'Paragraph'],
  url: ['text', `${JIRA}:url`, 'URL Field'],
  number: ['number', `${JIRA}:float`, 'Number'],
  date: ['date', `${JIRA}:datepicker`, 'Date'],
  datetime: ['datetime', `${JIRA}:datetime`, 'Time stamp'],
  labels: ['label', `${JIRA}:labels`, 'Labels'],
  user: ['choice', `${JIRA}:userpicker`, 'User Picker (single user)'],
  users: ['choice', `${JIRA}:multiuserpicker`, 'User Picker (multiple users)'],
  select: ['choice', `${JIRA}:select`, 'Dropdown'],
  radio: ['choice', `${JIRA}:radiobuttons`, 'Radio Buttons'],
  multiselect: ['choice', `${JIRA}:multiselect`, 'Select List (multiple choices)'],
  checkboxes: ['choice', `${JIRA}:multicheckboxes`, 'Checkboxes'],
  other: ['opaque', 'com.example.other-app:field', ''],
};

function siteField(entry: Entry<'fields'>): Field {
  const { id, name, type, projectId } = entry;
  const read: Field['read'] = (issue) => issue.custom?.[id] as Stored | Stored[] | undefined;
  if (isProductType(type)) {
    const traits = PRODUCT_FIELDS[type];
    const writes = traits.kind === 'date' ? 'custom' : undefined;
    return custom(id, name, {
      ...traits,
      projectId,
      read,
      writes,
      render: (issue) => issue.custom?.[id] ?? null,
    });
  }
  const [kind, customType, suffix] = TYPES[type];
  const choices = type.startsWith('user') ? users : optionsOf(entry);
  const field: Omit<Field, 'id' | 'name' | 'clauses'> = {
    kind,
    customType,
    projectId,
    many: LIST_FIELD_TYPES.includes(type),
    choices: kind === 'choice' ? choices : undefined,
    read,
    writes: kind === 'opaque' ? undefined : 'custom',
    shownIn: (project) => projectId === undefined || project.id === projectId,
  };
  return custom(id, name, field, suffix);
}

export const fieldsOf = perSite((site): Map<string, Field> => {
  const own = [...site.fields.values()].map((entry) => ({
    ...siteField(entry),
    ...(entry.searchable === false && { clauses: [] }),
  }));
  return new Map(
    [...systemFields, ...timeFields, ...softwareFields, ...own].map((field) => [field.id, field]),
  );
});
