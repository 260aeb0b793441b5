import Button from '@atlaskit/button/default/button';
import SectionMessage from '@atlaskit/section-message/message';
import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useRef } from 'react';
import type { Proposal } from '../../../src/core/schedule/schedule';
import { dateChanges } from '../../client/date-changes';
import type { Scheduled } from '../../client/lens-schedule';
import type { LensPage } from '../../page/feature';
import { counted } from '../../ui/counted';
import { keyHint } from '../../ui/key-names';
import { RunReport } from '../editing/run-dialog';
import { useBulkRun } from '../editing/use-bulk-run';
import { withFieldNames } from './date-refusals';
import styles from './planning.module.css';
import { ProposalList, proposalInWords } from './proposal-list';
import { TO_PANEL, usePanelFocus } from './use-panel-focus';
import type { Preview, PreviewActions } from './use-preview';

interface Props {
  page: LensPage;
  scheduled: Scheduled;
  preview: Preview;
  /** Absent once it has been confirmed. */
  proposal: Proposal | undefined;
  whyNoMoves: string | undefined;
  actions: PreviewActions;
}

/** Takes a push or a reschedule from its list, through its progress, to its failures and its undo. */
export default function PreviewPanel(props: Props): ReactElement {
  const { page, scheduled, preview, proposal, whyNoMoves, actions } = props;
  const { client, view, announce } = page;
  const isPush = preview.movedIds !== undefined;
  const { run, start, undo, retry, stop } = useBulkRun(client, isPush ? 'push' : 'reschedule');
  const [panel, titleId] = [useRef<HTMLElement>(null), useId()];
  // A push is offered in the middle of other work, which keeps the keyboard.
  const handBack = usePanelFocus(panel, view, !isPush);
  useEffect(() => {
    if (isPush) announce(`That breaks dependencies. Press ${keyHint(TO_PANEL)} to push what follows.`);
  }, [isPush, announce]);

  const isRunning = run !== undefined && run.state !== 'ended';
  const made = run?.outcomes.filter(({ refusal }) => !refusal).length ?? 0;
  const summary = useMemo(() => proposal && proposalInWords(scheduled, proposal), [scheduled, proposal]);
  const moves = proposal?.moves ?? [];
  const send = (work: () => Promise<void>): void => {
    panel.current?.focus();
    announce('');
    actions.setStage('running');
    void work().then(() => actions.setStage('ended'));
  };
  const confirm = (): void =>
    send(() => start(dateChanges(moves, scheduled.issues, scheduled.stored.fields)));
  const close = (): void => {
    announce('');
    handBack();
    actions.close();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    (isRunning ? stop : close)();
  };

  const buttons = !run ? (
    <>
      <Button appearance="subtle" onClick={close}>
        {moves.length === 0 ? 'Close' : isPush ? 'Leave them' : 'Cancel'}
      </Button>
      {moves.length > 0 && (
        <Button appearance="primary" isDisabled={whyNoMoves !== undefined} onClick={confirm}>
          {isPush ? 'Push' : 'Move'} {counted(moves.length, 'issue')}
        </Button>
      )}
    </>
  ) : isRunning ? (
    <Button onClick={stop}>Stop</Button>
  ) : (
    <>
      {made < run.changes.length && <Button onClick={() => send(retry)}>Try the rest again</Button>}
      {!run.isUndo && made > 0 && <Button onClick={() => send(undo)}>Undo</Button>}
      <Button appearance="primary" onClick={close}>
        Done
      </Button>
    </>
  );

  return (
    <section
      ref={panel}
      role="dialog"
      aria-labelledby={titleId}
      tabIndex={-1}
      className={styles.panel}
      onKeyDown={onKeyDown}
    >
      <h2 id={titleId}>{isPush ? 'Push what follows' : 'Reschedule'}</h2>
      {run ? (
        <RunReport
          run={{ ...run, outcomes: withFieldNames(run.outcomes, run.changes, page.current.fieldById) }}
        />
      ) : (
        <div className={styles.proposal}>
          <p role="status">{summary}</p>
          {proposal && moves.length > 0 && <ProposalList scheduled={scheduled} proposal={proposal} />}
          {whyNoMoves && <SectionMessage appearance="warning">{whyNoMoves}</SectionMessage>}
        </div>
      )}
      <div className={styles.buttons}>{buttons}</div>
    </section>
  );
}
