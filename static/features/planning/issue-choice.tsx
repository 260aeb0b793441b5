import { type ReactElement, useMemo, useState } from 'react';
import type { Issue } from '../../../src/contract/issues';
import type { Issues } from '../../../src/core/outline/titles';
import { asText } from '../../ui/field-values';
import { type Choice, SelectField } from '../../ui/select-field';

const MOST_OFFERED = 50;

const choiceOf = ({ id, key, fields }: Issue): Choice => ({
  value: id,
  label: `${key} ${asText(fields.summary)}`,
});

/** The issue with that very key comes first, however many others match. */
function matching(issues: Issues, typed: string, isOffered: (issueId: string) => boolean): Choice[] {
  const text = typed.trim().toLowerCase();
  const found: Choice[] = [];
  for (const issue of issues.values()) {
    if (!isOffered(issue.id)) continue;
    if (issue.key.toLowerCase() === text) found.unshift(choiceOf(issue));
    else if (found.length < MOST_OFFERED && choiceOf(issue).label.toLowerCase().includes(text))
      found.push(choiceOf(issue));
  }
  return found;
}

interface Props {
  label: string;
  issues: Issues;
  except: ReadonlySet<string>;
  /** An issue's id. */
  value: string | undefined;
  problem?: string;
  onChange: (issueId: string) => void;
}

/** Picks one of the lens's issues. */
export function IssueChoice({ issues, except, value, onChange, ...rest }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const options = useMemo(() => matching(issues, typed, (id) => !except.has(id)), [issues, typed, except]);
  const chosen = issues.get(value ?? '');
  return (
    <SelectField
      {...rest}
      autoFocus
      placeholder="Type a key or a summary"
      options={options}
      onInputChange={setTyped}
      noOptionsMessage={() => 'No other issue of this lens matches'}
      value={chosen && choiceOf(chosen)}
      onChange={(option) => onChange(option.value)}
    />
  );
}
