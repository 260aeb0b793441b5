import ErrorIcon from '@atlaskit/icon/core/status-error';
import { type ReactElement, type ReactNode, useId } from 'react';
import styles from './field.module.css';

interface InputProps {
  id: string;
  isInvalid: boolean;
  isRequired: boolean;
  'aria-describedby': string;
}

interface Props {
  label: string;
  isRequired?: boolean;
  hint?: ReactNode;
  /** What is wrong with the value. It takes the hint's place. */
  problem?: string;
  /** Renders an Atlaskit input with the props that tie it to its label and message. */
  children: (input: InputProps) => ReactNode;
}

export function Field({ label, isRequired = false, hint, problem, children }: Props): ReactElement {
  const id = useId();
  const noteId = `${id}-note`;
  return (
    <div>
      <label htmlFor={id} className={styles.label} data-required={isRequired}>
        {label}
      </label>
      {children({ id, isInvalid: problem !== undefined, isRequired, 'aria-describedby': noteId })}
      <div id={noteId} className={styles.note}>
        {problem === undefined ? (
          hint
        ) : (
          <span role="alert" className={styles.problem}>
            <ErrorIcon label="" size="small" />
            {problem}
          </span>
        )}
      </div>
    </div>
  );
}
