import SectionMessage from '@atlaskit/section-message/section-message';
import Toggle from '@atlaskit/toggle/toggle';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useId, useState } from 'react';
import { invoke } from '../../forge/bridge';
import { showError, showSuccess } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { settingsQuery, thenReload } from './admin-queries';
import styles from './admin.module.css';

const RISK =
  'While Jira is failing or timing out, people may see issues of projects that they cannot browse, in any lens that they can open.';
const BOUNDS =
  'It never applies to an issue that Jira denied the person in the last 24 hours, a secured issue, or one that a data security policy blocks.';

async function save(showUnverifiedInOutage: boolean): Promise<void> {
  await thenReload(invoke('setOutageSetting', { showUnverifiedInOutage }), settingsQuery);
  showSuccess(`Unverified issues will be ${showUnverifiedInOutage ? 'shown' : 'hidden'} during an outage`);
}

export function SettingsTab(): ReactElement {
  const id = useId();
  const on = useQuery(settingsQuery).data?.showUnverifiedInOutage ?? false;
  const [confirming, setConfirming] = useState(false);
  const close = (): void => setConfirming(false);
  const turnOff = useMutation({
    mutationFn: () => save(false),
    onError: (error) => showError(error, 'Could not change the setting'),
  });

  return (
    <section className={styles.form}>
      <h2>When Jira does not answer</h2>
      <p>
        Lens asks Jira which issues each person may see. During an outage it goes on showing what Jira allowed
        them within the last 30 minutes, hides the rest, and says so. You can choose availability instead.
      </p>
      <div className={styles.toggle}>
        <Toggle
          id={id}
          size="large"
          isChecked={on}
          onChange={() => (on ? turnOff.mutate() : setConfirming(true))}
        />
        <label htmlFor={id}>Show unverified issues during a Jira outage</label>
      </div>
      <SectionMessage
        appearance="warning"
        headingLevel="h3"
        title={on ? 'This is on' : 'The risk of turning this on'}
      >
        <p>{RISK}</p>
        <p>{BOUNDS} Lenses shared through a group or role stay closed until Jira confirms the membership.</p>
      </SectionMessage>
      {confirming && (
        <FormDialog
          title="Show unverified issues?"
          appearance="danger"
          submitLabel="Accept the risk"
          onSubmit={() => save(true).then(close)}
          onClose={close}
        >
          <p>{RISK}</p>
          <p>{BOUNDS}</p>
          <p>Your choice is recorded in the audit trail.</p>
        </FormDialog>
      )}
    </section>
  );
}
