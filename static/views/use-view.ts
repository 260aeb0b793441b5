import { useCallback, useEffect, useMemo, useState } from 'react';
import type { OpenedView, ViewConfig } from '../../src/contract/views';
import type { Viewer } from '../../src/tree/conditions';
import type { LoadedLens } from '../../src/tree/lens-loader';
import type { OutlineSync } from '../../src/tree/outline-sync';
import { isSameView } from '../../src/tree/view-edits';
import { type FieldLookup, fieldsOfView, toLookup } from '../../src/tree/view-fields';
import { invoke } from '../bridge';
import { useLatest } from '../grid/use-latest';
import { useRoute } from '../shell/routing';
import { ownCopy } from './own-copy';
import { useViewer } from './use-viewer';
import { viewIdIn } from './view-address';

export type ChangeView = (change: Partial<ViewConfig>) => void;

/** The view on screen, with the person's own changes. */
export interface CurrentView {
  opened: OpenedView;
  config: ViewConfig;
  fieldById: FieldLookup;
  viewer: Viewer;
  /** Fields that it reads and that are still to be asked for. */
  awaited: readonly string[];
  /** It differs from the view that others see. */
  isChanged: boolean;
  change: ChangeView;
  reset: () => void;
  saveForEveryone: () => Promise<void>;
  /** Resolves once the person's own copy is saved. */
  flush: () => Promise<void>;
}

/** Status and priority are always loaded, but their order only when it is asked for. */
const ORDERED = ['status', 'priority'];

export function useView(sync: OutlineSync, loaded: LoadedLens): CurrentView {
  const { view: opened, fields, unknownFields } = loaded;
  const lensId = loaded.lens.id;
  const [own] = useState(() => ownCopy(lensId));
  // What this tab did outranks what a refresh brings, which may have been read before the last save.
  const [drafts, setDrafts] = useState<Record<string, ViewConfig | null | undefined>>({});
  const draft = drafts[opened.id];
  const config = (draft === undefined ? opened.own : draft) ?? opened.saved;
  const fieldById = useMemo(() => toLookup(fields), [fields]);
  const viewer = useViewer();
  useEffect(() => () => void own.flush(), [own]);

  const askedId = viewIdIn(useRoute().query);
  const wanted = useMemo(() => fieldsOfView(config), [config]);
  const isLoaded = (id: string): boolean =>
    ORDERED.includes(id) ? fields.some((field) => field.id === id) : fieldById.has(id);
  const awaitedIds = wanted.filter((id) => !isLoaded(id) && !unknownFields.includes(id)).join();
  const awaited = useMemo(() => (awaitedIds ? awaitedIds.split(',') : []), [awaitedIds]);
  useEffect(() => {
    sync.want({ fields: wanted });
    if (awaitedIds) void sync.refresh();
  }, [sync, wanted, awaitedIds]);
  useEffect(() => {
    if (sync.viewId === askedId) return;
    sync.want({ viewId: askedId, fields: undefined });
    void sync.refresh();
  }, [sync, askedId]);

  const latest = useLatest({ opened, config });
  const keep = useCallback(
    (next: ViewConfig | null): void => {
      const { id, saved } = latest.current.opened;
      const copy = next && isSameView(next, saved) ? null : next;
      setDrafts((now) => ({ ...now, [id]: copy }));
      own.save(id, copy);
    },
    [latest, own],
  );
  const change = useCallback<ChangeView>(
    (part) => keep({ ...latest.current.config, ...part }),
    [keep, latest],
  );

  const saveForEveryone = async (): Promise<void> => {
    await own.flush();
    try {
      await invoke('updateView', { lensId, viewId: opened.id, version: opened.version, config });
    } finally {
      await sync.refresh();
    }
    if (sync.state.failure) return;
    setDrafts((now) => (now[opened.id] === config ? { ...now, [opened.id]: null } : now));
  };

  const isChanged = useMemo(() => !isSameView(config, opened.saved), [config, opened.saved]);
  const reset = (): void => keep(null);
  const { flush } = own;
  return { opened, config, fieldById, viewer, awaited, isChanged, change, reset, saveForEveryone, flush };
}
