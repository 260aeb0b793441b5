import Spinner from '@atlaskit/spinner/spinner';
import { type ReactElement, type ReactNode, useEffect, useMemo } from 'react';
import type { Tally } from '../../../src/core/outline/tally';
import type { SyncState } from '../../client/outline-sync';
import type { Store } from '../../client/store';
import { useStore } from '../../forge/use-store';
import type { TreeView } from '../../grid/use-tree-view';
import { counted, formatCount } from '../../ui/counted';
import styles from './lens.module.css';

const MESSAGE_LASTS_MS = 8_000;

/** A new `id` has the same words read out again. */
export interface Announcement {
  id: number;
  text: string;
}

interface Props {
  state: SyncState;
  view: TreeView;
  tally: Tally;
  /** The view leaves out rows that the tally counts. */
  isFiltered: boolean;
  children: ReactNode;
  controls: ReactNode;
  announcements: Store<Announcement>;
}

/** Generators are counted apart, so that the number of rows can be compared with Jira's. */
const countRows = (nodes: TreeView['shown']): number =>
  nodes.reduce((sum, { row }) => sum + Number(row.kind !== 'generator'), 0);

function progressInWords({ unsaved, loaded, failure }: SyncState): string | undefined {
  if (unsaved > 0) return 'Saving…';
  return loaded?.pending && !failure ? `Loading ${counted(loaded.pending, 'more issue')}…` : undefined;
}

export function LensFooter(props: Props): ReactElement {
  const { state, view, tally, isFiltered, announcements, children, controls } = props;
  const { id, text } = useStore(announcements);
  useEffect(() => {
    const timer = setTimeout(() => announcements.set({ id, text: '' }), MESSAGE_LASTS_MS);
    return () => clearTimeout(timer);
  }, [announcements, id]);

  const all = useMemo(() => countRows(view.outline.nodes), [view.outline]);
  const shown = useMemo(() => countRows(view.shown), [view.shown]);
  const rows = counted(all, 'row');
  const counts = [
    // Issues without rows are still being put in order.
    (all > 0 || tally.issues === 0) && (shown < all ? `${formatCount(shown)} of ${rows}` : rows),
    `${isFiltered && tally.issues > 0 ? 'filtered from ' : ''}${counted(tally.issues, 'issue')}`,
    tally.folders > 0 && counted(tally.folders, 'folder'),
    tally.generators > 0 && counted(tally.generators, 'generator'),
    view.selected.length > 0 && `${formatCount(view.selected.length)} selected`,
  ];
  const progress = progressInWords(state);

  return (
    <footer className={styles.footer}>
      <span>{counts.filter(Boolean).join(' · ')}</span>
      <span role="status" className={styles.message}>
        {text && <span key={id}>{text}</span>}
        {children}
      </span>
      {progress && (
        <span className={styles.progress}>
          <Spinner size="xsmall" label="" />
          {progress}
        </span>
      )}
      {controls}
    </footer>
  );
}
