import Button from '@atlaskit/button/default/button';
import { memo, type MouseEvent, type ReactElement, useState } from 'react';
import type { CurrentView } from '../../client/open-view';
import { showError, showSuccess } from '../../ui/flags';
import { useViewDialog } from './use-view-dialog';
import type { ViewDialogProps } from './view-dialog';
import { ViewSwitcher } from './view-switcher';
import styles from './views.module.css';

function Changed({ current, canEdit }: { current: CurrentView; canEdit: boolean }): ReactElement {
  const [isSaving, setSaving] = useState(false);
  // These buttons are about to go, and the keyboard must not go with them.
  const leave = ({ currentTarget }: MouseEvent): void =>
    currentTarget.parentElement?.querySelector('button')?.focus();
  const reset = (event: MouseEvent): void => {
    leave(event);
    current.reset();
  };
  const save = (event: MouseEvent): void => {
    leave(event);
    setSaving(true);
    void current
      .saveForEveryone()
      .then(
        () => showSuccess(`Saved “${current.opened.name}” for everyone`),
        (error: unknown) => showError(error, 'Could not save the view'),
      )
      .finally(() => setSaving(false));
  };
  return (
    <>
      <span className={styles.changed} title="Others see this view as it was saved">
        <span>
          Changed<span className={styles.whose}> for you only</span>
        </span>
      </span>
      {canEdit && (
        <Button spacing="compact" isLoading={isSaving} onClick={save}>
          Save for everyone
        </Button>
      )}
      <Button spacing="compact" appearance="subtle" onClick={reset}>
        Reset
      </Button>
    </>
  );
}

export const ViewBar = memo((shared: Omit<ViewDialogProps, 'onClose'>) => {
  const { current, loaded } = shared;
  const { open, dialog } = useViewDialog(shared);
  return (
    <>
      <ViewSwitcher {...shared} onOpen={open} />
      {current.isChanged && <Changed current={current} canEdit={loaded.lens.can.edit} />}
      {dialog}
    </>
  );
});
