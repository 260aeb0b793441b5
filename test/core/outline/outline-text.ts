import fc from 'fast-check';
import type { LensRow } from '../../../src/core/outline/nodes';

export const SEED = { seed: 20261220, numRuns: 300 };

/** Folders from text such as `a{b c} d`, each named for its id. */
export function rowsFrom(text: string): LensRow[] {
  const rows: LensRow[] = [];
  const path: string[] = [];
  for (const word of text.match(/\w+|[{}]/g) ?? []) {
    if (word === '{') path.push(rows.at(-1)!.id);
    else if (word === '}') path.pop();
    else
      rows.push({ id: word, name: word, kind: 'folder', depth: path.length, parentId: path.at(-1) ?? null });
  }
  return rows;
}

/** The reverse. It follows `parentId` alone, so a round trip also checks depths and order. */
export function textFrom(rows: readonly LensRow[], parentId: string | null = null): string {
  return rows
    .filter((row) => row.parentId === parentId)
    .map((row) => {
      const inside = textFrom(rows, row.id);
      return (row.name ?? row.preview?.key) + (inside && `{${inside}}`);
    })
    .join(' ');
}

export const anyRows = fc.array(fc.nat(4), { minLength: 1, maxLength: 24, size: 'max' }).map((wishes) => {
  const path: string[] = [];
  return wishes.map((wish, at): LensRow => {
    const depth = Math.min(wish, path.length);
    path.splice(depth, Infinity, `r${at}`);
    return { id: `r${at}`, name: `r${at}`, kind: 'folder', depth, parentId: path[depth - 1] ?? null };
  });
});

export const anyPicks = fc.array(fc.nat(99), { minLength: 1, maxLength: 6 });

export const picked = <Item>(items: readonly Item[], picks: number[]) =>
  items.filter((_, at) => picks.some((pick) => pick % items.length === at));
