import { ALL_ASPECTS, aspectsRead } from '../../core/generators/aspects';
import { activeGenerator, extendersAmong } from '../../core/generators/results';
import type { Query } from '../../core/tree/generator';
import type { PlacedTree } from '../../core/tree/placed-tree';
import { callsIn, clausesIn, syntaxOf, tokensOf } from '../../jira/jql-tokens';
import { type Interests, ROUTED_BYTES, type Watch } from '../../storage/lenses-in-use';
import { knowsOrder } from './local-order';

/** A function or a clause on an issue's history may depend on anything. */
function aspectsOf(query: Query, ordered: boolean): number {
  const { where, order } = query;
  const historical = tokensOf(where).some((token) => ['was', 'changed'].includes(syntaxOf(token)));
  if (historical || callsIn(where).length > 0 || (ordered && !knowsOrder(query))) return ALL_ASPECTS;
  return aspectsRead([...clausesIn(where), ...(ordered ? order : [])].map(({ field }) => field));
}

export function interestsOf(tree: PlacedTree): Interests {
  const rows = tree.descendants(null);
  const kinds = extendersAmong(rows).map(({ kind }) => kind);
  const watches = rows.flatMap((row): Watch[] => {
    const { config, query, authorId, scoped } = activeGenerator(row) ?? {};
    const filter = config?.type === 'filter';
    return query
      ? [{ where: query.where, filter, aspects: aspectsOf(query, !filter), authorId, scoped }]
      : [];
  });
  const short = Buffer.byteLength(JSON.stringify(watches.map(({ where }) => where))) <= ROUTED_BYTES;
  return {
    watches: short ? watches : watches.map((watch) => ({ ...watch, where: undefined })),
    payerId: rows.map(activeGenerator).find(Boolean)?.authorId,
    children: kinds.includes('children'),
    ranked: extendersAmong(rows).some(({ ranked }) => ranked),
    links: kinds.some((kind) => kind !== 'children'),
  };
}
