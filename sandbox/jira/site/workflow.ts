import { held, idFor, type Project, type Site } from './site';

export interface Transition {
  id: string;
  to: string;
  /** The ids of the fields on its screen, all required. */
  requires: string[];
}

const statusesIn = (site: Site, project: Project): string[] => project.statuses ?? [...site.statuses.keys()];

export const typesIn = (site: Site, project: Project): string[] =>
  project.issueTypes ?? [...site.issueTypes.keys()];

export function firstStatus(site: Site, project: Project): string | undefined {
  const statuses = statusesIn(site, project);
  const fresh = statuses.filter((name) => held(site.statuses, name).category === 'new');
  return fresh.find((name) => !/^reopen/i.test(name)) ?? statuses[0];
}

/**
 * Work is started before it is done, and reopened before it is started again. A company-managed project
 * asks for a resolution on the way to done.
 */
export function transitionsFrom(site: Site, project: Project, status: string): Transition[] {
  const categoryOf = (name: string): string => held(site.statuses, name).category;
  const statuses = statusesIn(site, project);
  const from = categoryOf(status);
  const canBeStarted = statuses.some((name) => categoryOf(name) === 'indeterminate');
  const barred = from === 'done' ? 'indeterminate' : from === 'new' && canBeStarted ? 'done' : undefined;
  return statuses
    .filter((to) => to !== status && categoryOf(to) !== barred)
    .map((to) => {
      const resolves = categoryOf(to) === 'done' && from !== 'done' && !project.teamManaged;
      return { id: idFor('transition', to), to, requires: resolves ? ['resolution'] : [] };
    });
}
