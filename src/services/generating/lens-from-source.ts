import type { Payload } from '../../contract/calls';
import type { GeneratorConfig, LensSource, SourceType } from '../../contract/generators';
import { newId } from '../../contract/ids';
import { together } from '../../core/batching/batches';
import type { NewRow } from '../../core/tree/operations';
import { searchBoards } from '../../jira/boards';
import { bulkFetch } from '../../jira/fetch-issues';
import { searchFilters } from '../../jira/filters';
import { relationsOf } from '../../jira/issue-records';
import { fetchLinkTypes } from '../../jira/jql';
import { quoted } from '../../jira/jql-text';
import { searchProjects } from '../../jira/projects';
import { asUser } from '../../jira/request';
import { countIssues, searchIdPage } from '../../jira/search';
import { filterVisible } from '../access/browse-filter';
import { createLens } from '../lenses/lens-lifecycle';
import { makeGenerator } from './edit-generators';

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

export async function createLensFrom(
  accountId: string,
  { name, jql, requestId }: Payload<'createLensFrom'>,
): Promise<string> {
  const inserter = await makeGenerator(accountId, { type: 'jql', jql });
  const structure = await structureFor(accountId, inserter.query?.where ?? jql);
  // The inserter goes last, or its issues would push the other generator out of sight.
  const generators = [await makeGenerator(accountId, structure), inserter];
  const rows = generators.map((generator): NewRow => ({
    id: newId(),
    content: { kind: 'generator', generator },
  }));
  return createLens(accountId, { name, requestId }, rows);
}
