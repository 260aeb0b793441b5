import { useMemo, useState } from 'react';
import type { LoadedLens } from '../../src/tree/lens-loader';
import type { OutlineSync } from '../../src/tree/outline-sync';
import { useStore } from '../shell/store';
import { IssueEdits, withOverlays } from './issue-edits';

/** The loaded lens with the person's edits on top of its issues, until a later load has them. */
export function useEditedLens(
  sync: OutlineSync,
  stored: LoadedLens,
): { loaded: LoadedLens; edits: IssueEdits } {
  const [edits] = useState(() => new IssueEdits(sync, stored.lens.id));
  const overlays = useStore(edits.overlays);
  const loaded = useMemo(
    () => ({ ...stored, issues: withOverlays(stored.issues, overlays) }),
    [stored, overlays],
  );
  return { loaded, edits };
}
