import Textfield from '@atlaskit/textfield/text-field';
import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef, useState } from 'react';
import { nameProblem } from '../ui/text-problems';
import styles from './cells.module.css';
import type { Naming } from './grid-model';

interface Props {
  naming: Naming;
  /** The person ended it by keyboard, which now needs somewhere to go. */
  onDone: () => void;
}

export function FolderNameEditor({ naming, onDone }: Props): ReactElement {
  const { draft } = naming;
  const input = useRef<HTMLInputElement>(null);
  const problemId = useId();
  const [problem, setProblem] = useState<string>();

  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!['Enter', 'Tab', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') naming.cancel();
    else if (nameProblem(draft.text)) return setProblem(nameProblem(draft.text));
    else naming.finish();
    onDone();
  };

  return (
    <span className={styles.editor} data-editor>
      <Textfield
        ref={input}
        isCompact
        aria-label="Folder name"
        aria-describedby={problemId}
        placeholder="Name this folder"
        autoComplete="off"
        defaultValue={draft.text}
        isInvalid={problem !== undefined}
        onChange={({ currentTarget: { value } }) => {
          draft.text = value;
          setProblem(value === '' ? undefined : nameProblem(value));
        }}
        onKeyDown={onKeyDown}
        onBlur={() => {
          // The editor waits for a person who has gone to another window.
          if (document.hasFocus()) naming.finish();
        }}
      />
      <span id={problemId} role="alert" className={styles.problem}>
        {problem}
      </span>
    </span>
  );
}
