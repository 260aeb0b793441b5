import { useCallback, useEffect, useMemo, useState } from 'react';
import { BASE_FIELDS, ORDERED_FIELDS } from '../../src/contract/base-fields';
import { MAX_FIELDS } from '../../src/contract/limits';
import type { ViewConfig } from '../../src/contract/views';
import type { LoadedLens } from './lens-loader';
import type { OutlineSync } from './outline-sync';
import { fieldsOfView } from '../../src/core/views/view-fields';
import { useRoute } from '../forge/routing';
import { viewIdIn } from '../forge/view-address';

export interface ViewLoading {
  /** Fields that the view reads and that are not loaded yet. */
  awaited: readonly string[];
  /** The address names another view, which is on its way. */
  isOpening: boolean;
  /** Loads a field that the view does not read, until the function that it gives is called. */
  preload: (fieldId: string) => () => void;
}

/** Keeps the loader on the view that the address names, and on the fields that the person's copy of it reads. */
export function useViewLoading(sync: OutlineSync, loaded: LoadedLens, config: ViewConfig): ViewLoading {
  const [extra, setExtra] = useState<string[]>([]);
  const preload = useCallback((fieldId: string) => {
    if (BASE_FIELDS.includes(fieldId)) return () => undefined;
    setExtra((now) => [...now, fieldId]);
    return () => setExtra((now) => now.toSpliced(now.indexOf(fieldId), 1));
  }, []);
  const wanted = useMemo(
    () => [...new Set([...fieldsOfView(config), ...extra])].slice(0, MAX_FIELDS),
    [config, extra],
  );
  const isSettled = (id: string): boolean =>
    (BASE_FIELDS.includes(id) && !ORDERED_FIELDS.includes(id)) ||
    loaded.fields.some((field) => field.id === id) ||
    loaded.unknownFields.includes(id);
  const awaitedIds = wanted.filter((id) => !isSettled(id)).join();
  useEffect(() => {
    sync.want({ fields: wanted });
    if (awaitedIds) void sync.refresh();
  }, [sync, wanted, awaitedIds]);

  const viewId = viewIdIn(useRoute().query);
  useEffect(() => {
    if (sync.viewId === viewId) return;
    sync.want({ viewId, fields: undefined });
    void sync.refresh();
  }, [sync, viewId]);

  const isOpening = loaded.askedViewId !== viewId;
  return useMemo(
    () => ({ awaited: awaitedIds ? awaitedIds.split(',') : [], isOpening, preload }),
    [awaitedIds, isOpening, preload],
  );
}
