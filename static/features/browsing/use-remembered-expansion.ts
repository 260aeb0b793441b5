import { useEffect, useRef } from 'react';
import { toRemember } from '../../../src/core/outline/opening';
import { invoke } from '../../forge/bridge';
import type { TreeView } from '../../grid/use-tree-view';
import { useLatest } from '../../ui/use-latest';

const SAVE_AFTER_MS = 600;

/** Saves what is open once the person pauses, and at once when they leave. */
export function useRememberedExpansion(lensId: string, view: TreeView): void {
  const latest = useLatest(view);
  const saved = useRef(view.expansion);

  const save = useLatest((): void => {
    const { expansion, outline } = latest.current;
    const before = saved.current;
    if (expansion === before) return;
    saved.current = expansion;
    // Not worth interrupting anyone for: the next change, or leaving, tries again.
    invoke('saveExpansion', { lensId, ...toRemember(expansion, outline) }).catch(() => {
      if (saved.current === expansion) saved.current = before;
    });
  });

  useEffect(() => {
    const timer = setTimeout(save.current, SAVE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [save, view.expansion]);

  useEffect(() => {
    const flush = (): void => save.current();
    document.addEventListener('visibilitychange', flush);
    return () => {
      document.removeEventListener('visibilitychange', flush);
      flush();
    };
  }, [save]);
}
