import { MAX_ORDERINGS } from '../../contract/limits';
import type { Column, TimelineConfig, ViewConfig } from '../../contract/views';
import type { Sort } from './arrange';

const canonical = (config: ViewConfig): string =>
  JSON.stringify(config, (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(
          Object.entries(value)
            .filter(([, part]) => part !== false)
            .sort(([a], [b]) => a.localeCompare(b)),
        )
      : value,
  );

/** A setting that is off is the same as one that was never set. */
export const isSameView = (a: ViewConfig, b: ViewConfig): boolean => a === b || canonical(a) === canonical(b);

/** A timeline with nothing set is left out, so that showing it and hiding it again is no change. */
export function withTimeline(config: ViewConfig, change: TimelineConfig): Pick<ViewConfig, 'timeline'> {
  const set = Object.entries({ ...config.timeline, ...change }).filter(([, value]) => value);
  return { timeline: set.length > 0 ? Object.fromEntries(set) : undefined };
}

const place = ({ kind, pinned }: Column): number => (kind === 'tree' ? 0 : pinned ? 1 : 2);

/** As they are drawn: the tree, the pinned columns, the rest. */
export const inDrawnOrder = (columns: readonly Column[]): Column[] =>
  columns.toSorted((a, b) => place(a) - place(b));

export const withColumn = (columns: readonly Column[], changed: Column): Column[] =>
  inDrawnOrder(columns.map((column) => (column.id === changed.id ? changed : column)));

/** The list with one item a step earlier or later. */
export function stepped<Item>(items: readonly Item[], at: number, by: -1 | 1): Item[] {
  const [item, other] = [items[at], items[at + by]];
  return item === undefined || other === undefined ? [...items] : items.with(at, other).with(at + by, item);
}

/** A column moves only among the pinned ones, or only among the rest. */
export function canStep(columns: readonly Column[], at: number, by: -1 | 1): boolean {
  const [column, other] = [columns[at], columns[at + by]];
  return column !== undefined && other !== undefined && place(column) === place(other);
}

/** What a click on a header does: ascending, descending, then as placed. */
export function cycledSorts(sorts: readonly Sort[], field: string, keepOthers: boolean): Sort[] {
  const now = sorts.find((sort) => sort.field === field)?.direction;
  const next: Sort[] = now === 'desc' ? [] : [{ field, direction: now ? 'desc' : 'asc' }];
  if (!keepOthers) return next;
  return now
    ? sorts.flatMap((sort) => (sort.field === field ? next : sort))
    : [...sorts.slice(0, MAX_ORDERINGS - 1), ...next];
}
