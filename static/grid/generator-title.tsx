import Lozenge from '@atlaskit/lozenge/lozenge';
import { memo } from 'react';
import type { LensRow } from '../../src/core/outline/nodes';
import { KINDS } from '../ui/generator-kinds';
import styles from './cells.module.css';
import { Marked, type Marking } from './marked';

const FAILED = 'Jira refused this query, so its last good rows are shown. An editor can open it to see why.';

interface Props extends Marking {
  row: LensRow;
  hasFailed: boolean;
}

export const GeneratorTitle = memo(({ row: { generator, name = '' }, hasFailed, ...marking }: Props) => {
  if (!generator) return null;
  const { paused, config } = generator;
  const { Icon } = KINDS[config.type];
  return (
    <>
      <span className={styles.generatorIcon} data-paused={paused}>
        <Icon label="Generator" />
      </span>
      <span className={styles.generator} title={name} data-paused={paused} data-title>
        <Marked text={name} {...marking} />
      </span>
      {(paused || hasFailed) && (
        <span className={styles.state} title={paused ? 'It has no effect until it is resumed.' : FAILED}>
          <Lozenge appearance={paused ? 'neutral' : 'danger'}>{paused ? 'Paused' : 'Failed'}</Lozenge>
        </span>
      )}
    </>
  );
});
