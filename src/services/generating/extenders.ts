import { chunks } from '../../core/batching/batches';
import { extendRegions, type Region } from '../../core/generators/reach';
import { type EdgeKind, type Edges, oldestFirst } from '../../core/generators/results';
import { readIdsToFetch, readRelations, type Relations } from '../../storage/issues';
import { refreshIssues } from '../caching/issue-cache';
import { childrenOf } from './children';
import { inRankOrder } from './rank-order';
import { isRefresh, type Work } from './work';

/** Edges are added a slice at a time, so that a run which is cut short loses little. */
const ISSUES_PER_STEP = 5_000;

async function relationsOf(work: Work, ids: readonly string[]): Promise<Map<string, Relations>> {
  const lacking = await readIdsToFetch(ids, { fields: [], relations: true, unseen: work.full });
  await refreshIssues(lacking, { beforeCall: work.checkTime });
  return readRelations(ids);
}

async function linksOf(work: Work, kind: EdgeKind, ids: readonly string[]): Promise<[string, string][]> {
  if (isRefresh(work)) await refreshIssues(ids, { beforeCall: work.checkTime });
  return [...(await relationsOf(work, ids))].flatMap(([id, { links }]) =>
    links
      .filter(({ typeId, direction }) => `${typeId}:${direction}` === kind)
      .map(({ issueId }): [string, string] => [id, issueId]),
  );
}

async function inOrder(work: Work, lists: Edges['to'], ranked?: boolean): Promise<Edges['to']> {
  const byAge = Object.fromEntries(Object.entries(lists).map(([from, ids]) => [from, oldestFirst(ids)]));
  return ranked ? inRankOrder(work, byAge) : byAge;
}

async function addEdges(
  work: Work,
  { to, ranked }: Edges,
  pairs: readonly [string, string][],
): Promise<void> {
  const grown: Edges['to'] = {};
  for (const [from, target] of pairs) (grown[from] ??= [...(to[from] ?? [])]).push(target);
  Object.assign(to, await inOrder(work, grown, ranked));
}

/** A changed issue may have another parent, and other links. */
async function forgetChanged(work: Work, kind: EdgeKind, edges: Edges): Promise<void> {
  const { changed } = work;
  if (changed.size === 0) return;
  if (kind !== 'children') {
    edges.asked = edges.asked.filter((id) => !changed.has(id));
    for (const id of changed) delete edges.to[id];
    return;
  }
  const relations = await relationsOf(work, [...changed]);
  const asked = new Set(edges.asked);
  for (const [from, targets] of Object.entries(edges.to))
    edges.to[from] = targets.filter((id) => !changed.has(id));
  await addEdges(
    work,
    edges,
    [...relations].flatMap(([id, { parentId }]): [string, string][] =>
      parentId && asked.has(parentId) ? [[parentId, id]] : [],
    ),
  );
}

/** Extends the regions, asking Jira only about issues whose edges are not known, and drops edges that are out of reach. */
export async function runExtenders(work: Work, regions: readonly Region[]): Promise<void> {
  const { results } = work;
  const needed = new Map<EdgeKind, Set<string>>();
  if (regions.some(({ extenders }) => extenders.length > 0)) await work.enter('extending');
  // Edges are made from the cache, so making them all again costs next to nothing.
  if (work.full) results.edges = {};
  const ranked = regions.some(({ extenders }) => extenders.some((one) => one.ranked)) || undefined;
  const { children } = results.edges;
  if (children && children.ranked !== ranked)
    Object.assign(children, { to: await inOrder(work, children.to, ranked), ranked });
  for (const [kind, edges] of Object.entries(results.edges))
    if (edges) await forgetChanged(work, kind as EdgeKind, edges);

  const truncated = await extendRegions(regions, async (kind, ids) => {
    work.searched ||= !results.edges[kind];
    const edges = (results.edges[kind] ??= {
      asked: [],
      to: {},
      ranked: kind === 'children' ? ranked : undefined,
    });
    const asked = new Set(edges.asked);
    for (const slice of chunks(
      ids.filter((id) => !asked.has(id)),
      ISSUES_PER_STEP,
    )) {
      work.checkTime();
      await addEdges(
        work,
        edges,
        await (kind === 'children' ? childrenOf(work, slice) : linksOf(work, kind, slice)),
      );
      edges.asked.push(...slice);
    }
    const ofKind = needed.get(kind) ?? new Set();
    needed.set(kind, ofKind);
    for (const id of ids) ofKind.add(id);
    return (id) => edges.to[id] ?? [];
  });

  const reached = new Set(truncated ? regions.flatMap(({ issueIds }) => [...issueIds]) : []);
  const kept = [...needed].map(([kind, ids]): [EdgeKind, Edges] => {
    const all = Object.entries(results.edges[kind]?.to ?? {}).filter(([from]) => ids.has(from));
    const within = truncated
      ? all.map(([from, targets]): [string, string[]] => [from, targets.filter((id) => reached.has(id))])
      : all;
    const cut = new Set(
      within.filter(([, targets], at) => targets.length < (all[at]?.[1].length ?? 0)).map(([from]) => from),
    );
    // An issue whose edges were cut at the limit counts as not asked, so that they return when there is room.
    return [
      kind,
      {
        asked: [...ids].filter((id) => !cut.has(id)),
        to: Object.fromEntries(within.filter(([, targets]) => targets.length > 0)),
        ranked: results.edges[kind]?.ranked,
      },
    ];
  });
  results.edges = Object.fromEntries(kept);
  results.truncated = truncated;
}
