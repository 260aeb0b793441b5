import Button from '@atlaskit/button/default/button';
import { type ReactElement, useState } from 'react';
import { type DependencyKind, type Ends, isSameKind } from '../../../src/contract/plan-terms';
import type { Scheduled } from '../../client/lens-schedule';
import { FormDialog } from '../../ui/form-dialog';
import { changeDependency, keyIn, kindOf } from './change-dependency';
import { DependencyForm, type Draft, lagIn } from './dependency-form';
import { DependencyList } from './dependency-list';
import type { PlanDialogProps } from './plan-dialog';
import { VIEW_ONLY } from './plan-words';
import styles from './planning.module.css';

interface Props extends Omit<PlanDialogProps, 'plan'> {
  scheduled: Scheduled;
  /** Opens on this one dependency. */
  ends?: Ends;
  /** Opens on the list of this issue's dependencies, and comes back to it after each change. */
  issueId?: string;
}

function draftOf(scheduled: Scheduled, { from, to }: Partial<Ends>): Draft {
  const { type = 'FS', lag = 0 } = (from && to ? kindOf(scheduled, { from, to }) : undefined) ?? {};
  return { from, to, type, lag: String(lag), picking: !from ? 'from' : !to ? 'to' : undefined };
}

export default function DependencyDialog(props: Props): ReactElement {
  const { page, schedule, scheduled, ends, issueId, onClose } = props;
  const { canEdit } = page;
  const [draft, setDraft] = useState(() => ends && draftOf(scheduled, ends));
  const leave = issueId && draft ? () => setDraft(undefined) : onClose;
  const { from, to, picking } = draft ?? {};

  const change = (kind: DependencyKind | null): void => {
    if (from && to && !isSameKind(kindOf(scheduled, { from, to }) ?? null, kind))
      changeDependency(page, schedule, { from, to }, kind);
    leave();
  };
  const save = (): void => {
    if (!draft || !canEdit) return;
    const lag = lagIn(draft);
    if (from && to && lag !== undefined) change({ type: draft.type, lag });
    else setDraft({ ...draft, isTried: true });
  };

  const footer =
    draft && canEdit ? (
      <>
        {!picking && (
          <span className={styles.apart}>
            <Button onClick={() => change(null)}>Remove the dependency</Button>
          </span>
        )}
        <Button appearance="subtle" onClick={leave}>
          Cancel
        </Button>
        <Button type="submit" appearance="primary">
          {picking ? 'Add' : 'Save'}
        </Button>
      </>
    ) : (
      <Button key="done" appearance="primary" autoFocus onClick={onClose}>
        Done
      </Button>
    );
  const title =
    from && to && !picking
      ? `Dependency from ${keyIn(scheduled, from)} to ${keyIn(scheduled, to)}`
      : `Dependencies of ${keyIn(scheduled, issueId ?? '')}`;

  return (
    <FormDialog
      title={title}
      width="medium"
      submitLabel="Save"
      footer={footer}
      onSubmit={save}
      onClose={leave}
    >
      {draft ? (
        <DependencyForm scheduled={scheduled} draft={draft} isDisabled={!canEdit} onChange={setDraft} />
      ) : (
        <DependencyList
          scheduled={scheduled}
          issueId={issueId ?? ''}
          onEdit={canEdit ? (edited) => setDraft(draftOf(scheduled, edited)) : undefined}
        />
      )}
      {!canEdit && <p className={styles.note}>{VIEW_ONLY}</p>}
    </FormDialog>
  );
}
