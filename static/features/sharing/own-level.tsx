import Lozenge from '@atlaskit/lozenge/lozenge';
import type { ReactElement } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { LEVEL_NAMES } from './levels';
import styles from './own-level.module.css';

/** Tells someone without control why less is offered, and whom to ask. */
export function OwnLevel({ lens: { can, level, owner } }: { lens: LensSummary }): ReactElement | null {
  if (can.share) return null;
  return (
    <span className={styles.level} title={`For more access, ask ${owner.name}, who owns this lens.`}>
      <Lozenge>{LEVEL_NAMES[level]}</Lozenge>
    </span>
  );
}
