import Button from '@atlaskit/button/default/button';
import IconButton from '@atlaskit/button/icon/button';
import DeleteIcon from '@atlaskit/icon/core/delete';
import EditIcon from '@atlaskit/icon/core/edit';
import { type ReactElement, useRef, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import type { Milestone } from '../../../src/contract/scheduling';
import { invoke } from '../../forge/bridge';
import { DateField } from '../../ui/date-field';
import { formatDate } from '../../ui/dates';
import { Field } from '../../ui/field';
import { showSuccess, showError } from '../../ui/flags';
import { nameProblem } from '../../ui/text-problems';
import { readTyped, wantedInWords, writeTyped } from '../../ui/typed-values';
import { ListDialog } from './list-dialog';
import { NameField } from './name-field';
import type { PlanDialogProps } from './plan-dialog';
import styles from './planning.module.css';
import { usePlanChange } from './use-plan-change';

const DATE = { type: 'date' } as const;

/** `date` is as it is typed. The id lasts until it is saved, so that a second try adds no second milestone. */
type Draft = Milestone & { isTried?: boolean; isOld?: boolean };

const blank = (): Draft => ({ id: newId(), name: '', date: '' });

export default function MilestonesDialog({ page, schedule, plan, onClose }: PlanDialogProps): ReactElement {
  const [{ lensId }, { canEdit, announce }] = [page.client, page];
  const { busy, failure, change } = usePlanChange(schedule);
  const [draft, setDraft] = useState(blank);
  const nameInput = useRef<HTMLInputElement>(null);
  const [badName, date] = [nameProblem(draft.name), readTyped(DATE, draft.date)];
  const store = ({ id, ...milestone }: Milestone): Promise<unknown> =>
    invoke('setMilestone', { lensId, milestoneId: id, ...milestone });
  const edit = (next: Draft): void => {
    setDraft(next);
    nameInput.current?.focus();
  };

  const save = async (): Promise<void> => {
    const name = draft.name.trim();
    if (badName || typeof date !== 'string') return setDraft({ ...draft, isTried: true });
    if (!(await change('save', () => store({ id: draft.id, name, date })))) return;
    announce(`Saved the milestone ${name}`);
    edit(blank());
  };
  const remove = async (milestone: Milestone): Promise<void> => {
    const { id, name } = milestone;
    if (!(await change(id, () => invoke('removeMilestone', { lensId, milestoneId: id })))) return;
    const onClick = (): void => void store(milestone).then(schedule.reload, showError);
    showSuccess(`Removed the milestone ${name}`, { label: 'Undo', onClick });
    edit(draft.id === id ? blank() : draft);
  };

  const adder = (
    <>
      <NameField
        name={draft.name}
        problem={draft.isTried ? badName : undefined}
        inputRef={nameInput}
        onChange={(typed) => setDraft({ ...draft, name: typed })}
      />
      <div className={styles.date}>
        <Field
          label="Date"
          problem={draft.isTried && date === null ? `Enter ${wantedInWords(DATE)}.` : undefined}
        >
          {(input) => (
            <DateField
              {...input}
              {...DATE}
              text={draft.date}
              onChange={(text) => setDraft({ ...draft, date: text })}
            />
          )}
        </Field>
      </div>
      <div>
        <Button type="submit" appearance="primary" isLoading={busy === 'save'}>
          {draft.isOld ? 'Save' : 'Add'}
        </Button>
        {draft.isOld && (
          <Button appearance="subtle" onClick={() => edit(blank())}>
            Cancel
          </Button>
        )}
      </div>
    </>
  );

  return (
    <ListDialog
      title="Milestones"
      intro="A milestone is a named date on the timeline. It is not an issue, and moves no work."
      none="This lens has no milestones yet."
      adder={canEdit && adder}
      focusRef={nameInput}
      failure={failure}
      onAdd={save}
      onClose={onClose}
    >
      {plan.milestones.map((milestone) => (
        <li key={milestone.id}>
          <span title={milestone.name}>{milestone.name}</span>
          <span className={styles.note}>{formatDate(milestone.date, 'date')}</span>
          {canEdit && (
            <span>
              <IconButton
                appearance="subtle"
                icon={EditIcon}
                label={`Edit ${milestone.name}`}
                onClick={() => edit({ ...milestone, date: writeTyped(DATE, milestone.date), isOld: true })}
              />
              <IconButton
                appearance="subtle"
                icon={DeleteIcon}
                label={`Remove ${milestone.name}`}
                isLoading={busy === milestone.id}
                onClick={() => void remove(milestone)}
              />
            </span>
          )}
        </li>
      ))}
    </ListDialog>
  );
}
