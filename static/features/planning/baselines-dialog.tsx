import Button from '@atlaskit/button/default/button';
import IconButton from '@atlaskit/button/icon/button';
import DeleteIcon from '@atlaskit/icon/core/delete';
import Lozenge from '@atlaskit/lozenge/lozenge';
import { type ReactElement, useRef, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import type { Baseline } from '../../../src/contract/scheduling';
import { writeBaseline } from '../../client/baselines';
import { invoke } from '../../forge/bridge';
import { nameProblem } from '../../ui/text-problems';
import { Time } from '../../ui/time';
import { ListDialog } from './list-dialog';
import { NameField } from './name-field';
import type { PlanDialogProps } from './plan-dialog';
import styles from './planning.module.css';
import { usePlanChange } from './use-plan-change';

/** The id lasts until it is saved, so that a second try finishes the first. */
const blank = (): { id: string; name: string; isTried?: boolean } => ({ id: newId(), name: '' });

export default function BaselinesDialog({ page, schedule, plan, onClose }: PlanDialogProps): ReactElement {
  const [{ lensId }, { canEdit, announce }] = [page.client, page];
  const { busy, failure, change } = usePlanChange(schedule);
  const [draft, setDraft] = useState(blank);
  const [doomedId, askToDelete] = useState<string>();
  const nameInput = useRef<HTMLInputElement>(null);
  const name = draft.name.trim();
  const isTaken = plan.baselines.some((one) => one.name === name && one.id !== draft.id);
  const problem = isTaken ? 'Another baseline has that name.' : nameProblem(draft.name);

  const save = async (): Promise<void> => {
    if (problem) return setDraft({ ...draft, isTried: true });
    if (!(await change('save', () => writeBaseline(invoke, { lensId, baselineId: draft.id, name })))) return;
    announce(`Saved the baseline ${name}`);
    setDraft(blank());
  };
  const keep = (): void => {
    askToDelete(undefined);
    nameInput.current?.focus();
  };
  const remove = async ({ id, name: gone }: Baseline): Promise<void> => {
    if (await change(id, () => invoke('deleteBaseline', { lensId, baselineId: id })))
      announce(`Deleted the baseline ${gone}`);
    keep();
  };

  const adder = (
    <>
      <NameField
        name={draft.name}
        problem={draft.isTried ? problem : undefined}
        inputRef={nameInput}
        onChange={(typed) => setDraft({ ...draft, name: typed })}
      />
      <div>
        <Button type="submit" appearance="primary" isLoading={busy === 'save'}>
          Save a baseline
        </Button>
      </div>
    </>
  );

  return (
    <ListDialog
      title="Baselines"
      intro="A baseline keeps today’s dates of the issues that its maker sees, to compare the plan with later."
      none="This lens has no baselines yet."
      adder={canEdit && adder}
      focusRef={nameInput}
      failure={failure}
      onAdd={save}
      onClose={onClose}
    >
      {plan.baselines.map((baseline) => (
        <li key={baseline.id}>
          <span title={baseline.name}>{baseline.name}</span>
          {!baseline.isWhole && <Lozenge appearance="warning">Unfinished</Lozenge>}
          <span className={styles.note}>
            {doomedId === baseline.id ? 'This cannot be undone.' : <Time at={baseline.savedAt} recent />}
          </span>
          {doomedId === baseline.id ? (
            <>
              <Button spacing="compact" autoFocus onClick={keep}>
                Keep
              </Button>
              <Button
                spacing="compact"
                appearance="danger"
                isLoading={busy === baseline.id}
                onClick={() => void remove(baseline)}
              >
                Delete
              </Button>
            </>
          ) : (
            canEdit && (
              <IconButton
                appearance="subtle"
                icon={DeleteIcon}
                label={`Delete ${baseline.name}`}
                onClick={() => askToDelete(baseline.id)}
              />
            )
          )}
        </li>
      ))}
    </ListDialog>
  );
}
