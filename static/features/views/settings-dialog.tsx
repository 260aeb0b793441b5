import { type ReactElement, type ReactNode, useState } from 'react';
import type { ViewConfig } from '../../../src/contract/views';
import { FormDialog } from '../../ui/form-dialog';
import type { ViewDialogProps } from './view-dialog';
import styles from './views.module.css';

interface Props extends Pick<ViewDialogProps, 'current' | 'onClose'> {
  title: string;
  intro: string;
  /** What Apply changes. Absent while something is left to fill in. */
  change: Partial<ViewConfig> | undefined;
  children: (showsProblems: boolean) => ReactNode;
}

/** Edits one part of the person's own copy of the view. */
export function SettingsDialog({ title, intro, change, current, onClose, children }: Props): ReactElement {
  const [tried, setTried] = useState(false);
  const apply = (): void => {
    if (!change) return setTried(true);
    current.change(change);
    onClose();
  };
  return (
    <FormDialog title={title} submitLabel="Apply" width="large" onSubmit={apply} onClose={onClose}>
      <p className={styles.intro}>{intro}</p>
      {children(tried)}
    </FormDialog>
  );
}
