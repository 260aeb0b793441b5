import type { ReactElement, ReactNode } from 'react';
import type { Issue } from '../../../src/contract/issues';
import { asText } from '../../ui/field-values';
import { formatNumber } from '../../ui/numbers';
import styles from './editing.module.css';

const MOST_LINES = 500;

interface Props<Line> {
  label: string;
  headings: string[];
  lines: readonly Line[];
  cellsOf: (line: Line) => ReactNode[];
}

export function LineTable<Line>({ label, headings, lines, cellsOf }: Props<Line>): ReactElement {
  return (
    <div role="group" aria-label={label} tabIndex={0} className={styles.table}>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, MOST_LINES).map((line, place) => (
            <tr key={place}>
              {cellsOf(line).map((cell, at) => (
                <td key={at}>{typeof cell === 'string' ? <bdi>{cell}</bdi> : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {lines.length > MOST_LINES && <p>And {formatNumber(lines.length - MOST_LINES)} more.</p>}
    </div>
  );
}

export function IssueTable<Line extends { issue: Issue }>({
  headings,
  cellsOf,
  ...rest
}: Props<Line>): ReactElement {
  const named = ({ key, fields }: Issue): ReactElement => (
    <div className={styles.issue}>
      <strong>{key}</strong> <bdi>{asText(fields.summary)}</bdi>
    </div>
  );
  return (
    <LineTable
      {...rest}
      headings={['Issue', ...headings]}
      cellsOf={(line) => [named(line.issue), ...cellsOf(line)]}
    />
  );
}
