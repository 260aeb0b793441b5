import CheckedIcon from '@atlaskit/icon/core/checkbox-checked';
import UncheckedIcon from '@atlaskit/icon/core/checkbox-unchecked';
import { type ReactElement, useEffect, useRef } from 'react';
import type { Issue } from '../../../src/contract/issues';
import { asRef, asText } from '../../ui/field-values';
import { IssueTypeIcon } from '../../ui/issue-type-icon';
import { StatusLozenge } from '../../ui/status-lozenge';
import styles from './adding.module.css';

interface Props {
  id: string;
  issue: Issue;
  isActive: boolean;
  isPicked: boolean;
  onToggle: (issue: Issue) => void;
}

export function IssueOption({ id, issue, isActive, isPicked, onToggle }: Props): ReactElement {
  const option = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isActive) option.current?.scrollIntoView({ block: 'nearest' });
  }, [isActive]);
  const summary = asText(issue.fields.summary);

  return (
    <li
      ref={option}
      id={id}
      role="option"
      aria-selected={isPicked}
      data-active={isActive}
      className={styles.option}
      // The focus stays in the search field, so that typing can go on.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onToggle(issue)}
    >
      {isPicked ? (
        <CheckedIcon label="" color="var(--ds-icon-selected)" />
      ) : (
        <UncheckedIcon label="" color="var(--ds-icon-subtle)" />
      )}
      <IssueTypeIcon type={asRef(issue.fields.issuetype)} />
      <span className={styles.key}>{issue.key}</span>
      <span className={styles.summary} title={summary}>
        {summary}
      </span>
      <StatusLozenge status={asRef(issue.fields.status)} />
    </li>
  );
}
