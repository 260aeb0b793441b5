import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import ChevronRightIcon from '@atlaskit/icon/core/chevron-right';
import Lozenge from '@atlaskit/lozenge/lozenge';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { isTopGenerator } from '../../../src/core/outline/expansion';
import type { TreeView } from '../../grid/use-tree-view';
import { counted } from '../../ui/counted';
import styles from './generators.module.css';

interface Props {
  view: TreeView;
  failedIds: readonly string[];
  children: ReactNode;
}

/** Stands for the generators at the top of the lens, whose rows it shows or hides. */
export function GeneratorLine({ view, failedIds, children }: Props): ReactElement {
  const { outline, showsGenerators, setShowsGenerators } = view;
  const rows = useMemo(
    () => (outline.nodes[0]?.siblings ?? []).filter(isTopGenerator).map(({ row }) => row),
    [outline],
  );
  const paused = rows.filter(({ generator }) => generator?.paused).length;
  const failed = rows.filter(({ id }) => failedIds.includes(id)).length;
  const Chevron = showsGenerators ? ChevronDownIcon : ChevronRightIcon;
  return (
    <div className={styles.line}>
      {rows.length > 0 && (
        <button
          type="button"
          className={styles.fold}
          aria-expanded={showsGenerators}
          onClick={() => setShowsGenerators(!showsGenerators)}
        >
          <Chevron label="" size="small" />
          <strong>{counted(rows.length, 'generator')}</strong>
          {paused > 0 && <Lozenge>{paused} paused</Lozenge>}
          {failed > 0 && <Lozenge appearance="danger">{failed} failed</Lozenge>}
          {!showsGenerators && (
            <span className={styles.sentences}>{rows.map(({ name }) => name).join(' · ')}</span>
          )}
        </button>
      )}
      {children}
    </div>
  );
}
