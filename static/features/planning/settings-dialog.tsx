import Button from '@atlaskit/button/default/button';
import { Checkbox } from '@atlaskit/checkbox/checkbox';
import TextArea from '@atlaskit/textarea/text-area';
import { type ReactElement, useRef, useState } from 'react';
import { LensError } from '../../../src/contract/errors';
import { invoke } from '../../forge/bridge';
import { Field } from '../../ui/field';
import { FormDialog } from '../../ui/form-dialog';
import { locale } from '../../ui/numbers';
import { DateFieldsChoice } from './date-fields-choice';
import { readHolidays } from './holiday-list';
import { LinkTypesChoice, linkTypesProblem } from './link-types-choice';
import type { PlanDialogProps } from './plan-dialog';
import { VIEW_ONLY } from './plan-words';
import styles from './planning.module.css';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const HOLIDAYS_HINT =
  'One on each line, such as 2027-01-01, or 2027-12-24 to 2027-12-31. You can paste a list with names: only the dates are kept.';

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

export default function SettingsDialog({ page, schedule, plan, onClose }: PlanDialogProps): ReactElement {
  const [{ lensId }, isDisabled] = [page.client, !page.canEdit];
  // Only what this person changes is saved, so someone else's change to the rest stays.
  const [opened] = useState(plan);
  const [fields, setFields] = useState(plan.fields);
  const [linkTypes, setLinkTypes] = useState(plan.settings.linkTypes);
  const [weekdays, setWeekdays] = useState(plan.calendar.weekdays);
  const [holidays, setHolidays] = useState(plan.calendar.holidays.join('\n'));
  const [holidaysProblem, setHolidaysProblem] = useState<string>();
  const holidaysInput = useRef<HTMLTextAreaElement>(null);

  const save = async (): Promise<void> => {
    const read = readHolidays(holidays, locale());
    setHolidaysProblem('problem' in read ? read.problem : undefined);
    if ('problem' in read) return holidaysInput.current?.focus();
    if (weekdays.length === 0) throw new LensError('INVALID', 'Choose at least one working day.');
    const calendar = { weekdays: weekdays.toSorted(), holidays: read.holidays };
    const startField = fields.start === opened.fields.start ? opened.settings.startField : fields.start;
    try {
      if (differ([fields, linkTypes], [opened.fields, opened.settings.linkTypes]))
        await invoke('setPlanSettings', { lensId, startField, endField: fields.end, linkTypes });
      if (differ(calendar, opened.calendar)) await invoke('setCalendar', { lensId, ...calendar });
    } finally {
      void schedule.reload();
    }
    page.announce('Saved the dates and calendar');
    onClose();
  };

  return (
    <FormDialog
      title="Dates and calendar"
      width="medium"
      submitLabel="Save"
      isSubmitDisabled={
        isDisabled || fields.start === fields.end || linkTypesProblem(linkTypes) !== undefined
      }
      footer={isDisabled ? <Button onClick={onClose}>Close</Button> : undefined}
      onSubmit={save}
      onClose={onClose}
    >
      <p className={styles.note}>
        {isDisabled ? VIEW_ONLY : 'These hold for everyone, in every view of this lens.'}
      </p>
      <DateFieldsChoice value={fields} isDisabled={isDisabled} onChange={setFields} />
      <LinkTypesChoice value={linkTypes} isDisabled={isDisabled} onChange={setLinkTypes} />
      <fieldset className={styles.weekdays}>
        <legend>Working days</legend>
        <div>
          {WEEKDAYS.map((name, at) => (
            <Checkbox
              key={name}
              label={name.slice(0, 3)}
              aria-label={name}
              isDisabled={isDisabled}
              isChecked={weekdays.includes(at + 1)}
              onChange={({ currentTarget }) =>
                setWeekdays(
                  currentTarget.checked ? [...weekdays, at + 1] : weekdays.filter((one) => one !== at + 1),
                )
              }
            />
          ))}
        </div>
      </fieldset>
      <Field label="Holidays" hint={isDisabled ? undefined : HOLIDAYS_HINT} problem={holidaysProblem}>
        {(input) => (
          <TextArea
            {...input}
            ref={holidaysInput}
            minimumRows={3}
            maxHeight="140px"
            isReadOnly={isDisabled}
            value={holidays}
            onChange={({ currentTarget }) => setHolidays(currentTarget.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
