import { useEffect, useMemo, useState } from 'react';
import type { OpenedView, ViewConfig } from '../../src/contract/views';
import type { Viewer } from '../../src/core/views/conditions';
import type { LoadedLens } from './lens-loader';
import type { OutlineSync } from './outline-sync';
import { isSameView } from '../../src/core/views/view-edits';
import { type FieldLookup, toLookup } from '../../src/core/views/view-fields';
import { invoke } from '../forge/bridge';
import { ownCopy } from './own-copy';
import { useViewLoading, type ViewLoading } from './view-loading';
import { useViewer } from './viewer';

export type ChangeView = (change: Partial<ViewConfig>) => void;

/** The view on screen, with the person's own changes. */
export interface CurrentView extends ViewLoading {
  opened: OpenedView;
  config: ViewConfig;
  fieldById: FieldLookup;
  viewer: Viewer;
  /** It differs from the view that others see. */
  isChanged: boolean;
  change: ChangeView;
  reset: () => void;
  saveForEveryone: () => Promise<void>;
  /** Resolves once the person's own copy is saved. */
  flush: () => Promise<void>;
}

export function useView(sync: OutlineSync, loaded: LoadedLens): CurrentView {
  const { view: opened, fields } = loaded;
  const lensId = loaded.lens.id;
  const [own] = useState(() => ownCopy(lensId));
  useEffect(() => () => void own.flush(), [own]);
  // What this tab did outranks what a refresh brings, which may have been read before the last save.
  const [drafts, setDrafts] = useState<Record<string, ViewConfig | null | undefined>>({});
  const draft = drafts[opened.id];
  const config = (draft === undefined ? opened.own : draft) ?? opened.saved;
  const fieldById = useMemo(() => toLookup(fields), [fields]);
  const viewer = useViewer();
  const loading = useViewLoading(sync, loaded, config);

  return useMemo((): CurrentView => {
    const { id: viewId, version, saved } = opened;
    const keep = (next: ViewConfig): void => {
      const copy = isSameView(next, saved) ? null : next;
      setDrafts((now) => ({ ...now, [viewId]: copy }));
      own.save(viewId, copy);
    };
    const saveForEveryone = async (): Promise<void> => {
      await own.flush();
      await invoke('updateView', { lensId, viewId, version, config }).finally(sync.refresh);
      if (sync.state.failure) return;
      setDrafts((now) => (now[viewId] === config ? { ...now, [viewId]: null } : now));
    };
    return {
      ...loading,
      opened,
      config,
      fieldById,
      viewer,
      isChanged: !isSameView(config, saved),
      change: (part) => keep({ ...config, ...part }),
      reset: () => keep(saved),
      saveForEveryone,
      flush: own.flush,
    };
  }, [sync, lensId, own, opened, config, fieldById, viewer, loading]);
}
