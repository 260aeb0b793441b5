import Button from '@atlaskit/button/default/button';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useId,
  useState,
} from 'react';
import type { Issue } from '../../../src/contract/issues';
import { issueKeysIn } from '../../../src/core/issues/issue-keys';
import { errorMessage } from '../../client/error-message';
import { counted } from '../../ui/counted';
import { Field } from '../../ui/field';
import { SearchField } from '../../ui/search-field';
import styles from './adding.module.css';
import { IssueOption } from './issue-option';
import { type IssueSearchResult, useIssueSearch } from './use-issue-search';

interface Props {
  inputRef: RefObject<HTMLInputElement>;
  query: string;
  picked: Issue[];
  isReadOnly: boolean;
  onQuery: (query: string) => void;
  onToggle: (issue: Issue) => void;
  /** Takes over text that names issues and needs no search. */
  onKeys: (text: string) => void;
}

function statusOf({ issues, searching, error }: IssueSearchResult, query: string): string {
  if (searching) return 'Searching…';
  if (error) return 'The search failed';
  if (issues.length === 0) return 'No issues found';
  return query.trim() === '' ? 'Recently updated' : `${counted(issues.length, 'issue')} shown`;
}

export function IssueSearch(props: Props): ReactElement {
  const { inputRef, query, picked, isReadOnly, onQuery, onToggle, onKeys } = props;
  const search = useIssueSearch(query);
  const { issues, searching, error } = search;
  const listId = useId();
  const [activeId, setActiveId] = useState<string>();
  const at = issues.findIndex(({ id }) => id === activeId);
  const active = issues[at];

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isReadOnly || event.ctrlKey || event.metaKey) return;
    if (event.key === 'ArrowDown') setActiveId(issues[(at + 1) % issues.length]?.id);
    else if (event.key === 'ArrowUp') setActiveId(issues.at(Math.max(at, 0) - 1)?.id);
    else if (event.key !== 'Enter') return;
    else if (active) onToggle(active);
    else if (query.trim() === '') return;
    else if (issueKeysIn(query).length > 0) {
      onKeys(query);
      onQuery('');
    } else if (!searching) setActiveId(issues[0]?.id);
    event.preventDefault();
  };

  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text');
    const { length } = issueKeysIn(text);
    if (isReadOnly || length === 0 || (length === 1 && !text.includes('://'))) return;
    event.preventDefault();
    onKeys(text);
  };

  return (
    <div>
      <Field label="Search by key or summary">
        {(input) => (
          <SearchField
            {...input}
            ref={inputRef}
            role="combobox"
            aria-autocomplete="list"
            aria-expanded={issues.length > 0}
            aria-controls={listId}
            aria-activedescendant={active && listId + active.id}
            isReadOnly={isReadOnly}
            value={query}
            onChange={(event) => {
              setActiveId(undefined);
              onQuery(event.currentTarget.value);
            }}
            onBlur={() => setActiveId(undefined)}
            onKeyDown={onKeyDown}
            onPaste={onPaste}
          />
        )}
      </Field>
      <div className={styles.caption}>
        <span role="status">{statusOf(search, query)}</span>
        <span>↑ ↓ to move, Enter to pick</span>
      </div>
      <div className={styles.results} aria-busy={searching}>
        <ul id={listId} role="listbox" aria-label="Issues" aria-multiselectable hidden={issues.length === 0}>
          {issues.map((issue) => (
            <IssueOption
              key={issue.id}
              id={listId + issue.id}
              issue={issue}
              isActive={issue === active}
              isPicked={picked.some(({ id }) => id === issue.id)}
              onToggle={onToggle}
            />
          ))}
        </ul>
        {issues.length === 0 && !searching && (
          <div className={styles.nothing} role={error ? 'alert' : undefined}>
            {error
              ? errorMessage(error)
              : 'No issue that you can see matches. Try other words, or a whole key.'}
            {error && <Button onClick={search.retry}>Search again</Button>}
          </div>
        )}
      </div>
    </div>
  );
}
