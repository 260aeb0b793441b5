import ProgressBar from '@atlaskit/progress-bar/progress-bar';
import type { ReactElement } from 'react';
import type { Outline } from '../../../src/core/outline/nodes';
import type { Tally } from '../../../src/core/outline/tally';
import type { LoadedLens } from '../../client/lens-loader';
import { counted, formatCount } from '../../ui/counted';
import { EmptyState } from '../../ui/empty-state';
import styles from './generators.module.css';
import { PHASES } from './run-status';

/** More rows than this leave no room beneath them. */
const MOST_ROWS = 5;
const STEPS = Object.keys(PHASES);

interface Props {
  loaded: LoadedLens;
  outline: Outline;
  counts: Tally;
  /** The rows wait for the fields that they are grouped or sorted by. */
  isWaiting: boolean;
}

function describe({ loaded, outline, counts }: Props): { title: string; description: string; done?: number } {
  const { run, pending, issues } = loaded;
  if (counts.issues > 0) {
    const description = `${formatCount(issues.size)} of ${counted(counts.issues, 'issue')} loaded`;
    return { title: 'Putting the rows in order', description, done: 1 - pending / counts.issues };
  }
  if (run.state === 'running') {
    const phase = run.phase ?? 'queued';
    const description = `${PHASES[phase]}… You can leave this page, and it goes on.`;
    return {
      title: 'Filling this lens from Jira',
      description,
      done: (STEPS.indexOf(phase) + 0.5) / STEPS.length,
    };
  }
  if (run.state === 'waiting' || loaded.notices.length > 0)
    return { title: 'No issues can be shown yet', description: 'The notice above says why.' };
  const inserts = outline.nodes.some(
    ({ row }) => row.generator?.config.type === 'jql' && !row.generator.paused,
  );
  return {
    title: 'No issues to show',
    description: inserts
      ? 'The generators find none that you can see in Jira. Issues appear here as soon as they match.'
      : 'Issues appear here once they are added by hand, or by a generator that inserts them and is not paused.',
  };
}

/** Says why a lens with generators shows no issue, so that one which is being filled does not look empty. */
export function Filling(props: Props): ReactElement | null {
  const { nodes } = props.outline;
  const bare =
    nodes.length > 0 && nodes.length <= MOST_ROWS && nodes.every(({ row }) => row.kind !== 'issue');
  if (!bare && !props.isWaiting) return null;
  const { done, ...words } = describe(props);
  return (
    <div className={styles.filling} data-beneath-rows={bare}>
      <EmptyState {...words} />
      {done !== undefined && (
        <div className={styles.progress}>
          <ProgressBar value={done} ariaLabel={words.title} />
        </div>
      )}
    </div>
  );
}
