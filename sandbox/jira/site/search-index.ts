import type { Issue, Site } from './site';

/** For each issue that search has not caught up with, the version it still knows; null for a new issue. */
export type StaleIssues = Map<string, Issue | null>;

export interface SearchIndex {
  record: (before: Site, after: Site, indexedAt: number) => void;
  staleAt: (now: number) => StaleIssues;
}

export function createSearchIndex(): SearchIndex {
  let pending: { id: string; known: Issue | null; indexedAt: number }[] = [];
  return {
    record(before, after, indexedAt) {
      for (const [id, issue] of after.issues) {
        const known = before.issues.get(id) ?? null;
        if (known !== issue) pending.push({ id, known, indexedAt });
      }
    },
    staleAt(now) {
      pending = pending.filter(({ indexedAt }) => indexedAt > now);
      return new Map(pending.toReversed().map(({ id, known }) => [id, known]));
    },
  };
}
