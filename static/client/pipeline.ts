import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { FieldInfo } from '../../src/contract/fields';
import { arrange, arrangingFields } from '../../src/core/views/arrange';
import type { LoadedLens } from './lens-loader';
import { generatorSentence } from '../../src/core/outline/generator-rows';
import type { LensRow } from '../../src/core/outline/nodes';
import { filterRows, isFiltering, issueTest } from '../../src/core/views/view-filters';
import { fieldsQuery } from '../forge/fields-query';
import type { CurrentView } from './open-view';

export interface ArrangedRows {
  rows: readonly LensRow[];
  /** Grouping stopped at its limit. */
  partial: boolean;
  /** There are no rows to show until every issue's fields are here. */
  isWaiting: boolean;
}

const WAITING: ArrangedRows = { rows: [], partial: false, isWaiting: true };

/** Names each generator's row with its sentence, so that Find and messages treat it as any other. */
function useNamed(rows: readonly LensRow[], generators: LensRow[], loaded: FieldInfo[]): LensRow[] {
  // A lens loads only the fields of generators that are not paused.
  const lacking = generators.some(({ generator }) => {
    const config = generator?.config;
    return config && 'field' in config && !loaded.some(({ id }) => id === config.field);
  });
  const { data: listed = [] } = useQuery({ ...fieldsQuery, enabled: lacking });
  const fields = [...loaded, ...listed];
  // As text, because every refresh brings the same fields as new objects.
  const sentences = JSON.stringify(
    generators.map(({ generator }) => generator && generatorSentence(generator, fields)),
  );
  return useMemo(() => {
    const names = JSON.parse(sentences) as string[];
    return rows.map((row) => (row.generator ? { ...row, name: names.shift() } : row));
  }, [rows, sentences]);
}

/**
 * The rows as the view filters them, and as it and the generators group and sort them. That takes every issue's fields, so while some are on their way
 * the last arrangement stays. If they fail to come, a banner says so and the rows are arranged without them.
 */
export function useArrangedRows(
  rows: readonly LensRow[],
  { issues, fields, pending }: LoadedLens,
  loadFailed: boolean,
  { config, fieldById, viewer, awaited }: CurrentView,
): ArrangedRows {
  const generators = useMemo(() => rows.filter(({ generator }) => generator), [rows]);
  const named = useNamed(rows, generators, fields);
  const { filters, quickFilters, groups, sorts } = config;
  const readsFields =
    isFiltering(config) || groups.length + sorts.length + arrangingFields(generators).length > 0;
  const ready = (pending === 0 && awaited.length === 0) || loadFailed || !readsFields;
  const filtered = useMemo(() => {
    const wanted = { filters, quickFilters };
    return ready && isFiltering(wanted)
      ? filterRows(named, issues, issueTest(wanted, fieldById, viewer))
      : named;
  }, [ready, named, issues, filters, quickFilters, fieldById, viewer]);
  const fresh = useMemo(
    () =>
      ready
        ? { ...arrange(filtered, issues, [...fieldById.values()], { groups, sorts }), isWaiting: false }
        : undefined,
    [ready, filtered, issues, fieldById, groups, sorts],
  );
  const [last, setLast] = useState(fresh ?? WAITING);
  if (fresh && fresh.rows !== last.rows) setLast(fresh);
  return fresh ?? last;
}
