import { useMemo, useState } from 'react';
import type { LoadedLens } from '../../client/lens-loader';
import type { OutlineSync } from '../../client/outline-sync';
import { useStore } from '../../client/store';
import { IssueEdits, withOverlays } from '../../client/issue-edits';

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
