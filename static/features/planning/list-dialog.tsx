import Button from '@atlaskit/button/default/button';
import SectionMessage from '@atlaskit/section-message/message';
import type { ReactElement, ReactNode, RefObject } from 'react';
import { FormDialog } from '../../ui/form-dialog';
import { VIEW_ONLY } from './plan-words';
import styles from './planning.module.css';

interface Props {
  title: string;
  intro: string;
  /** The fields and the button that add to the list. Absent for someone who cannot edit. */
  adder?: ReactNode;
  focusRef: RefObject<HTMLElement>;
  failure: string | undefined;
  /** In place of an empty list. */
  none: string;
  onAdd: () => Promise<void>;
  onClose: () => void;
  children: ReactElement[];
}

/** A list of the plan's, each change to which is saved as it is made. */
export function ListDialog(props: Props): ReactElement {
  const { title, intro, adder, focusRef, failure, none, onAdd, onClose, children } = props;
  return (
    <FormDialog
      title={title}
      width="medium"
      submitLabel="Add"
      focusRef={adder ? focusRef : undefined}
      isSubmitDisabled={!adder}
      footer={<Button onClick={onClose}>Done</Button>}
      onSubmit={onAdd}
      onClose={onClose}
    >
      <p className={styles.note}>
        {intro} {!adder && VIEW_ONLY}
      </p>
      {adder && <div className={styles.adder}>{adder}</div>}
      {failure && (
        <div role="alert">
          <SectionMessage appearance="error">{failure}</SectionMessage>
        </div>
      )}
      {children.length > 0 ? (
        <ul aria-label={title} className={styles.lines}>
          {children}
        </ul>
      ) : (
        <p className={styles.note}>{none}</p>
      )}
    </FormDialog>
  );
}
