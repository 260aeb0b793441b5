import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import type { GeneratorConfig, LensSource, Purpose, SourceType } from '../../contract/generators';
import { newId } from '../../contract/ids';
import { together } from '../../core/batching/batches';
import type { NewRow } from '../../core/tree/operations';
import { searchBoards } from '../../jira/boards';
import { bulkFetch } from '../../jira/fetch-issues';
import { searchFilters } from '../../jira/filters';
import { relationsOf } from '../../jira/issue-records';
import { fetchLinkTypes } from '../../jira/jql';
import { quoted, splitOrderBy, unfinishedAmong } from '../../jira/jql-text';
import { searchProjects } from '../../jira/projects';
import { asUser } from '../../jira/request';
import { countIssues, searchIdPage } from '../../jira/search';
import { filterVisible } from '../access/browse-filter';
import { listFields } from '../caching/fields';
import { rankFieldId } from '../caching/rank-field';
import { createLens } from '../lenses/lens-lifecycle';
import { makeGenerator } from './edit-generators';
import { startingView } from './starting-view';

const SUGGESTIONS = 15;
const SAMPLE = 100;
const CHILD_SAMPLE = 20;
/** Links that people use as a hierarchy, by how Jira words the end that belongs beneath. */
const BENEATH = /^(is blocked by|depends on|includes|contains|is parent of|is implemented by|split to)$/i;

const ofProject = (key: string): string => `project = ${quoted(key)}`;

export async function searchSources(
  accountId: string,
  type: SourceType,
  query: string,
): Promise<LensSource[]> {
  const caller = asUser(accountId);
  if (type === 'filter')
    return (await searchFilters(caller, query, SUGGESTIONS)).map(({ id, name }) => ({
      name,
      jql: `filter = ${id}`,
    }));
  if (type === 'project') {
    const projects = await searchProjects(caller, query, SUGGESTIONS);
    return projects.map(({ key, name, avatarUrls }) => ({
      name,
      jql: ofProject(key),
      icon: avatarUrls?.['48x48'],
    }));
  }
  // A board's own filter takes an admin scope that Lens does not ask for.
  const boards = await searchBoards(caller, query, SUGGESTIONS);
  return boards.flatMap(({ name, location }) =>
    location?.projectKey ? { name, jql: ofProject(location.projectKey) } : [],
  );
}

async function commonestLink(
  accountId: string,
  sample: readonly string[],
): Promise<GeneratorConfig | undefined> {
  const links = (await bulkFetch(asUser(accountId), sample, ['issuelinks'])).flatMap(
    (issue) => relationsOf(issue).links,
  );
  const structural = links.filter(({ label }) => BENEATH.test(label));
  const uses = (label: string): number => structural.filter((link) => link.label === label).length;
  const [best] = structural.toSorted((a, b) => uses(b.label) - uses(a.label));
  const type = best && (await fetchLinkTypes(asUser(accountId))).find(({ id }) => id === best.typeId);
  return type && { type: 'links', linkType: type.name, direction: best.direction };
}

/** Jira matches and embeds a parent even if it is hidden from the caller, to whom it would give no tree. */
async function hasVisibleParents(accountId: string, where: string): Promise<boolean> {
  const caller = asUser(accountId);
  const { ids } = await searchIdPage(caller, `(${where}) AND parent is not EMPTY`, undefined, CHILD_SAMPLE);
  if (ids.length === 0) return false;
  const parentIds = (await bulkFetch(caller, ids, ['parent'])).flatMap(
    (issue) => relationsOf(issue).parentId ?? [],
  );
  const { visible, failure } = await filterVisible(accountId, [...new Set(parentIds)]);
  if (failure) throw failure;
  return visible.size > 0;
}

/** Parents if the issues have any or are any; otherwise the link type that they use most; otherwise groups by status. */
async function structureFor(accountId: string, where: string): Promise<GeneratorConfig> {
  const caller = asUser(accountId);
  const [{ ids }, withParent] = await together([
    searchIdPage(caller, `${where} ORDER BY updated DESC`, undefined, SAMPLE),
    hasVisibleParents(accountId, where),
  ]);
  if (ids.length === 0 || withParent || (await countIssues(caller, `parent in (${ids.join(',')})`)) > 0)
    return { type: 'children' };
  return (await commonestLink(accountId, ids)) ?? { type: 'group', field: 'status' };
}

async function groupingFor(
  purpose: Exclude<Purpose, 'roadmap'>,
  accountId: string,
): Promise<GeneratorConfig> {
  if (purpose !== 'backlog')
    return { type: 'group', field: purpose === 'workload' ? 'assignee' : 'fixVersions' };
  const sprint = (await listFields(accountId)).find(({ type }) => type === 'sprint');
  if (sprint) return { type: 'group', field: sprint.id };
  throw new LensError('INVALID', 'Jira shows you no Sprint field. Choose another starting point.');
}

async function shapeFor(accountId: string, where: string, purpose?: Purpose): Promise<GeneratorConfig> {
  if (purpose && purpose !== 'roadmap') return groupingFor(purpose, accountId);
  const structure = await structureFor(accountId, where);
  return purpose && structure.type === 'children' ? { ...structure, order: 'rank' } : structure;
}

/** A query keeps an order that its author wrote. */
async function inserterFor(
  accountId: string,
  { jql, unfinished, purpose }: Payload<'createLensFrom'>,
): Promise<GeneratorConfig> {
  if (!purpose && !unfinished) return { type: 'jql', jql };
  const { where, orderBy } = splitOrderBy(jql);
  const order = orderBy || ((await rankFieldId(asUser(accountId))) ? 'Rank' : 'created DESC');
  return {
    type: 'jql',
    jql: `${unfinished ? unfinishedAmong(where) : where} ORDER BY ${order}`.trim(),
    parentsFirst: purpose === 'roadmap' || undefined,
  };
}

export async function createLensFrom(accountId: string, payload: Payload<'createLensFrom'>): Promise<string> {
  const { name, jql, purpose, requestId } = payload;
  const inserter = await makeGenerator(accountId, await inserterFor(accountId, payload));
  const where = inserter.query?.where ?? jql;
  const [shape, view] = await together([
    shapeFor(accountId, where, purpose),
    purpose && startingView(accountId, where, purpose),
  ]);
  // The inserter goes last, or its issues would push the other generator out of sight.
  const generators = [await makeGenerator(accountId, shape), inserter];
  const rows = generators.map((generator): NewRow => ({
    id: newId(),
    content: { kind: 'generator', generator },
  }));
  return createLens(accountId, { name, requestId }, rows, view && [view]);
}
