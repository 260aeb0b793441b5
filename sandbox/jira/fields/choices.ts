import { type Entry, RESOLUTIONS } from '../site-file';
import { held, idFor, type Project, type Site } from '../site/site';
import { APP_ACCOUNT } from '../site/viewer';
import * as shapes from './shapes';

/** The values that a field picks from. Each goes by the text that a site file gives it. */
export interface Choices {
  /** Jira's name for the type in a field's schema. */
  type: string;
  list: (site: Site, project: Project) => Iterable<string>;
  id: (site: Site, value: string, projectId: string) => string;
  /** The value itself if absent. */
  name?: (site: Site, value: string) => string;
  /** Another word that JQL takes for it. */
  alias?: (site: Site, value: string) => string;
  /** Its place in an ascending sort; by name if absent. */
  position?: (site: Site, value: string) => number | string;
  shape: (site: Site, value: string, project: Project) => shapes.Json;
}

export const nameOf = (choices: Choices, site: Site, value: string): string =>
  choices.name?.(site, value) ?? value;

function named(type: string, path: string, list: Choices['list'], perProject: boolean): Choices {
  const id: Choices['id'] = (_, name, projectId) => idFor(type, name, perProject ? projectId : '');
  const shape: Choices['shape'] = (site, name, project) => {
    const ownId = id(site, name, project.id);
    return { self: shapes.api(`${path}/${ownId}`), id: ownId, name };
  };
  return { type, list, id, shape };
}

export const projects: Choices = {
  type: 'project',
  list: (_, project) => [project.id],
  id: (_, id) => id,
  name: (site, id) => site.projects.get(id)?.name ?? site.projects.get(id)?.key ?? id,
  alias: (site, id) => held(site.projects, id).key,
  shape: (site, id) => shapes.projectShape(held(site.projects, id)),
};

export const issueTypes: Choices = {
  type: 'issuetype',
  list: (site) => site.issueTypes.keys(),
  id: (_, name) => idFor('type', name),
  shape: shapes.typeShape,
};

export const statuses: Choices = {
  type: 'status',
  list: (site) => site.statuses.keys(),
  id: (_, name) => idFor('status', name),
  name: (site, name) => site.statuses.get(name)?.renamedTo ?? name,
  position: (site, name) => [...site.statuses.keys()].indexOf(name),
  shape: shapes.statusShape,
};

export const statusCategories: Choices = {
  type: 'statusCategory',
  list: () => Object.keys(shapes.CATEGORIES),
  id: (_, key) => String(shapes.CATEGORIES[key as shapes.Category].id),
  name: (_, key) => shapes.CATEGORIES[key as shapes.Category].name,
  alias: (_, key) => key,
  position: (_, key) => Object.keys(shapes.CATEGORIES).indexOf(key),
  shape: (_, key) => shapes.categoryShape(key as shapes.Category),
};

export const priorities: Choices = {
  type: 'priority',
  list: (site) => site.priorities,
  id: shapes.priorityId,
  position: (site, name) => -Number(shapes.priorityId(site, name)),
  shape: shapes.priorityShape,
};

export const users: Choices = {
  type: 'user',
  list: (site) => [...site.users.keys(), APP_ACCOUNT.id],
  id: (_, id) => id,
  name: (site, id) => shapes.displayName(site.users.get(id) ?? APP_ACCOUNT),
  shape: (site, id) => shapes.userShape(site.users.get(id) ?? APP_ACCOUNT),
};

export const sprints: Choices = {
  type: 'json',
  list: (site) => site.sprints.keys(),
  id: (_, id) => id,
  name: (site, id) => held(site.sprints, id).name,
  position: (_, id) => Number(id),
  shape(site, id, project) {
    const sprint = held(site.sprints, id);
    return { ...shapes.sprintShape(sprint), boardId: sprint.board ?? Number(project.id) };
  },
};

export const resolutions = named('resolution', 'resolution', () => RESOLUTIONS, false);
export const components = named('component', 'component', (_, project) => project.components ?? [], true);
export const securityLevels = named(
  'securitylevel',
  'securitylevel',
  (_, project) => Object.keys(project.securityLevels ?? {}),
  true,
);

const plainVersions = named('version', 'version', (_, project) => project.versions ?? [], true);
export const versions: Choices = {
  ...plainVersions,
  shape: (site, name, project) => ({
    ...plainVersions.shape(site, name, project),
    archived: false,
    released: project.releasedVersions?.includes(name) ?? false,
    releaseDate: project.releaseDates?.[name],
  }),
};

export function optionsOf({ id: fieldId, options = [] }: Entry<'fields'>): Choices {
  const id = (value: string): string => idFor(fieldId, value);
  return {
    type: 'option',
    list: () => options,
    id: (_, value) => id(value),
    position: (_, value) => options.indexOf(value),
    shape: (_, value) => ({ self: shapes.api(`customFieldOption/${id(value)}`), id: id(value), value }),
  };
}
