import { MAX_ROWS } from '../../contract/limits';
import { chunks } from '../../core/batching/batches';
import { failedWith } from '../../jira/jira-error';
import { BACKGROUND } from '../../jira/request';
import { countIssues, searchesAtOnce } from '../../jira/search';
import { readCachedChildren } from '../../storage/cached-ties';
import { driveLanes, newLane } from './lanes';
import type { Work } from './work';

const [FEWEST_PARENTS, MOST_PARENTS] = [25, 500];
/** In one search: its parents, and the children that it leaves out. */
const MOST_IDS = 600;

interface Brood {
  parentIds: string[];
  cachedIds: string[];
}

/** Enough searches to run side by side, each short enough for Jira. */
function broodsOf(childrenBy: ReadonlyMap<string, string[]>): Brood[] {
  const size = Math.min(MOST_PARENTS, Math.max(FEWEST_PARENTS, childrenBy.size / searchesAtOnce()));
  const broods: Brood[] = [];
  let brood: Brood | undefined;
  for (const [parentId, all] of childrenBy) {
    const children = all.slice(0, MOST_IDS);
    const ids = brood ? brood.parentIds.length + brood.cachedIds.length + children.length : Infinity;
    if (!brood || brood.parentIds.length >= size || ids > MOST_IDS)
      broods.push((brood = { parentIds: [], cachedIds: [] }));
    brood.parentIds.push(parentId);
    brood.cachedIds.push(...children);
  }
  return broods;
}

const jqlOf = ({ parentIds, cachedIds }: Brood): string =>
  `parent in (${parentIds.join(',')})${cachedIds.length > 0 ? ` AND id not in (${cachedIds.join(',')})` : ''}`;

/** A search may be refused for naming one issue that is gone. It is then asked without the children, and then halved. */
const simpler = ({ parentIds, cachedIds }: Brood): Brood[] =>
  (cachedIds.length > 0
    ? [parentIds]
    : parentIds.length > 1
      ? chunks(parentIds, Math.ceil(parentIds.length / 2))
      : []
  ).map((ids) => ({ parentIds: ids, cachedIds: [] }));

async function searchBroods(
  work: Work,
  broods: readonly Brood[],
  parents: Map<string, string>,
): Promise<void> {
  const searches = broods.map((brood) => ({ brood, lane: newLane(jqlOf(brood)) }));
  try {
    await driveLanes(
      work,
      searches.map(({ lane }) => lane),
      {
        goOn: () => parents.size <= MAX_ROWS,
        // The index may lag, so each one's own `parent` says whose child it is.
        onIssue: ({ id, fields }) => parents.set(id, fields.parent?.id ?? ''),
      },
    );
  } catch (error) {
    if (!failedWith(error, 'rejected')) throw error;
    const open = searches.filter(({ lane }) => !lane.done).map(({ brood }) => brood);
    for (const brood of open) await searchBroods(work, broods.length > 1 ? [brood] : simpler(brood), parents);
  }
}

/** Pairs of parent and child. Jira is asked only for the children that the cache lacks, so none is paid for twice. */
export async function childrenOf(work: Work, parentIds: readonly string[]): Promise<[string, string][]> {
  const parents = await readCachedChildren(parentIds);
  const childrenBy = new Map<string, string[]>(parentIds.map((id) => [id, []]));
  for (const [id, parentId] of parents) childrenBy.get(parentId)?.push(id);
  // A search cannot leave out so many, but a count can show that there are no others.
  for (const [parentId, { length }] of [...childrenBy].filter(([, ids]) => ids.length > MOST_IDS)) {
    const count = await countIssues(BACKGROUND, `parent = ${parentId}`).catch((error: unknown) => {
      if (!failedWith(error, 'rejected')) throw error;
    });
    if (count === length) childrenBy.delete(parentId);
  }
  await searchBroods(work, broodsOf(childrenBy), parents);
  const asked = new Set(parentIds);
  return [...parents].flatMap(([id, parentId]): [string, string][] =>
    asked.has(parentId) ? [[parentId, id]] : [],
  );
}
