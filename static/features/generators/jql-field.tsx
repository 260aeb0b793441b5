import TextArea from '@atlaskit/textarea/text-area';
import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Field } from '../../ui/field';
import styles from './generators.module.css';
import { complete, spotAt, type Suggestion } from './jql-completion';
import { useJqlCheck, useJqlSuggestions } from './use-jql-help';

interface Props {
  value: string;
  onChange: (jql: string) => void;
  problem?: string;
  autoFocus?: boolean;
}

/** A query, with suggestions for what can come at the caret, and Jira's errors or count. */
export function JqlField({ value, onChange, problem, autoFocus }: Props): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const listId = useId();
  const [caret, setCaret] = useState(value.length);
  const [activeValue, setActive] = useState<string>();
  const check = useJqlCheck(value);
  const spot = spotAt(value, caret);
  const { suggestions, failed } = useJqlSuggestions(spot);
  const at = suggestions.findIndex((one) => one.value === activeValue);
  const activeId = at < 0 ? undefined : listId + at;

  useLayoutEffect(
    () => area.current?.setSelectionRange(area.current.value.length, area.current.value.length),
    [],
  );
  useLayoutEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  const edit = (text: string, position: number): void => {
    onChange(text);
    setCaret(position);
    setActive(undefined);
  };
  const accept = (suggestion: Suggestion): void => {
    const next = complete(value, spot, suggestion);
    // The caret can be put only in text that is there.
    flushSync(() => edit(next.text, next.caret));
    area.current?.focus();
    area.current?.setSelectionRange(next.caret, next.caret);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    const active = suggestions[at];
    const onLastLine = !value.includes('\n', caret);
    if (event.key === 'ArrowDown' && onLastLine) setActive(suggestions[(at + 1) % suggestions.length]?.value);
    else if (event.key === 'ArrowUp' && active) setActive(suggestions[at - 1]?.value);
    else if (event.key !== 'Enter') return;
    else if (active) accept(active);
    else event.currentTarget.form?.requestSubmit();
    event.preventDefault();
  };

  return (
    <div>
      <Field
        label="JQL query"
        isRequired
        problem={problem ?? check.problem}
        hint={<span role="status">{check.status}</span>}
      >
        {(input) => (
          <TextArea
            {...input}
            ref={area}
            autoFocus={autoFocus}
            isMonospaced
            spellCheck={false}
            minimumRows={2}
            maxHeight="140px"
            aria-autocomplete="list"
            aria-controls={listId}
            aria-activedescendant={activeId}
            value={value}
            onChange={({ currentTarget }) => edit(currentTarget.value, currentTarget.selectionStart)}
            onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
            onBlur={() => setActive(undefined)}
            onKeyDown={onKeyDown}
          />
        )}
      </Field>
      <div className={styles.caption}>
        <span>{failed ? 'Suggestions could not be loaded' : 'Suggestions'}</span>
        <span>↓ ↑ to move, Enter to pick</span>
      </div>
      <ul
        id={listId}
        role="listbox"
        aria-label="Suggestions"
        tabIndex={-1}
        className={styles.suggestions}
        onMouseDown={(event) => event.preventDefault()}
      >
        {suggestions.map((one, index) => (
          <li
            key={index}
            id={listId + index}
            role="option"
            aria-selected={index === at}
            onClick={() => accept(one)}
          >
            {one.displayName}
          </li>
        ))}
      </ul>
    </div>
  );
}
