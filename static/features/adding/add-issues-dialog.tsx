import TextArea from '@atlaskit/textarea/text-area';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { LensError } from '../../../src/contract/errors';
import type { Issue } from '../../../src/contract/issues';
import { issueKeysIn } from '../../../src/core/issues/issue-keys';
import { counted } from '../../ui/counted';
import { Field } from '../../ui/field';
import { FormDialog } from '../../ui/form-dialog';
import { addInBatches, type AddIssues, type Outcome } from './add-in-batches';
import styles from './adding.module.css';
import { IssueSearch } from './issue-search';
import { OutcomeMessage } from './outcome-message';
import { PickedIssues } from './picked-issues';

interface Props {
  /** Where the rows go, in words that follow "Issues are added": `under “Q3”`, `at the end of the lens`. */
  destination: string;
  onAdd: AddIssues;
  onClose: () => void;
  /** Text that was pasted on the page. */
  initialText?: string;
}

function pasteHint(text: string, keys: string[]): string {
  if (text.trim() === '') return 'In any letter case, and with anything between them.';
  if (keys.length === 0) return 'No issue key found yet. A key looks like APP-12.';
  return `${counted(keys.length, 'key')} found. Repeats and other text are ignored.`;
}

export default function AddIssuesDialog({
  destination,
  onAdd,
  onClose,
  initialText = '',
}: Props): ReactElement {
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState<Issue[]>([]);
  const [text, setText] = useState(initialText);
  const [outcome, setOutcome] = useState<Outcome>();
  const [sending, setSending] = useState(false);
  const searchInput = useRef<HTMLInputElement>(null);
  const pasteInput = useRef<HTMLTextAreaElement>(null);

  const pastedKeys = useMemo(() => [...new Set(issueKeysIn(text))], [text]);
  const chosen = [...picked.map(({ key }) => key), ...pastedKeys];
  // A key that was only typed into the search is meant too, if nothing else is.
  const keys = [...new Set(chosen.length > 0 ? chosen : issueKeysIn(query))];

  const toggle = (issue: Issue): void => {
    if (sending) return;
    const others = picked.filter(({ id }) => id !== issue.id);
    setPicked(others.length < picked.length ? others : [...picked, issue]);
  };

  // What went in leaves the form, so that sending it again adds nothing twice.
  const keepTheRest = (soFar: Outcome): void => {
    setOutcome(soFar);
    setQuery('');
    setPicked([]);
    setText([...soFar.skipped.map(({ key }) => key), ...soFar.unsent].join(', '));
  };

  const submit = async (): Promise<void> => {
    if (keys.length === 0) throw new LensError('INVALID', 'Pick an issue, or paste a key such as APP-12.');
    setOutcome(undefined);
    setSending(true);
    const { skipped } = await addInBatches(keys, picked, onAdd, keepTheRest).finally(() => setSending(false));
    if (skipped.length === 0) onClose();
  };

  return (
    <FormDialog
      title="Add issues"
      width="medium"
      submitLabel={keys.length > 0 ? `Add ${counted(keys.length, 'issue')}` : 'Add'}
      cancelLabel={outcome ? 'Done' : undefined}
      focusRef={initialText ? pasteInput : searchInput}
      onSubmit={submit}
      onClose={onClose}
    >
      <p className={styles.destination}>Issues are added {destination}.</p>
      {outcome && <OutcomeMessage outcome={outcome} />}
      <IssueSearch
        inputRef={searchInput}
        query={query}
        picked={picked}
        isReadOnly={sending}
        onQuery={setQuery}
        onToggle={toggle}
        onKeys={(more) => setText(text.trim() === '' ? more : `${text.trimEnd()}\n${more}`)}
      />
      <PickedIssues
        issues={picked}
        onRemove={(issue) => {
          toggle(issue);
          searchInput.current?.focus();
        }}
      />
      <Field label="Or paste keys or links" hint={pasteHint(text, pastedKeys)}>
        {(input) => (
          <TextArea
            {...input}
            ref={pasteInput}
            minimumRows={2}
            maxHeight="120px"
            spellCheck={false}
            isReadOnly={sending}
            placeholder="APP-12, app-15, https://…/browse/WEB-7"
            value={text}
            onChange={(event) => setText(event.currentTarget.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
