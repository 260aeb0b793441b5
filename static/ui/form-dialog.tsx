import Button from '@atlaskit/button/default/button';
import ModalBody from '@atlaskit/modal-dialog/modal-body';
import Modal from '@atlaskit/modal-dialog/modal-dialog';
import ModalFooter from '@atlaskit/modal-dialog/modal-footer';
import ModalHeader from '@atlaskit/modal-dialog/modal-header';
import ModalTitle from '@atlaskit/modal-dialog/modal-title';
import SectionMessage from '@atlaskit/section-message/message';
import {
  type FormEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useRef,
  useState,
} from 'react';
import { errorMessage } from '../client/error-message';
import { showError } from './flags';
import styles from './form-dialog.module.css';

interface Props {
  title: string;
  submitLabel: string;
  /** Closes the dialog itself when it is done. What it throws is shown, and the fields stay as they are. */
  onSubmit: () => Promise<void> | void;
  onClose: () => void;
  isSubmitDisabled?: boolean;
  cancelLabel?: string;
  appearance?: 'danger' | 'warning';
  width?: 'small' | 'medium' | 'large';
  /** The field that gets the focus first. */
  focusRef?: RefObject<HTMLElement>;
  /** In place of the two buttons. */
  footer?: ReactNode;
  children: ReactNode;
}

/** Import it only from a dialog that is loaded on demand. */
export function FormDialog(props: Props): ReactElement {
  const { title, submitLabel, onSubmit, onClose, cancelLabel, appearance, width, focusRef, children } = props;
  const form = useRef<HTMLFormElement>(null);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (busy || props.isSubmitDisabled) return;
    setBusy(true);
    setFailure(undefined);
    try {
      await onSubmit();
    } catch (error) {
      if (form.current) setFailure(errorMessage(error));
      else showError(error);
    } finally {
      setBusy(false);
    }
  };

  const submitOnShortcut = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    form.current?.requestSubmit();
  };

  return (
    <Modal onClose={onClose} width={width ?? 'small'} autoFocus={focusRef} shouldCloseOnOverlayClick={false}>
      <form
        ref={form}
        noValidate
        className={styles.form}
        onSubmit={(event) => void submit(event)}
        onKeyDown={submitOnShortcut}
      >
        <ModalHeader hasCloseButton>
          <ModalTitle appearance={appearance}>{title}</ModalTitle>
        </ModalHeader>
        {failure && (
          <div role="alert" className={styles.failure}>
            <SectionMessage appearance="error">{failure}</SectionMessage>
          </div>
        )}
        <ModalBody>
          <div className={styles.fields}>{children}</div>
        </ModalBody>
        <ModalFooter>
          {props.footer ?? (
            <>
              <Button appearance="subtle" onClick={onClose}>
                {cancelLabel ?? 'Cancel'}
              </Button>
              <Button
                type="submit"
                appearance={appearance ?? 'primary'}
                isLoading={busy}
                isDisabled={props.isSubmitDisabled}
              >
                {submitLabel}
              </Button>
            </>
          )}
        </ModalFooter>
      </form>
    </Modal>
  );
}
