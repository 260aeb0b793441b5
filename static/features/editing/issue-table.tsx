import type { ReactElement } from 'react';
import type { Issue } from '../../../src/contract/issues';
import { asText } from '../../ui/field-values';
import styles from './editing.module.css';

const MOST_LINES = 500;

interface Props<Line> {
  label: string;
  headings: string[];
  lines: readonly Line[];
  cellsOf: (line: Line) => string[];
}

export function IssueTable<Line extends { issue: Issue }>(props: Props<Line>): ReactElement {
  const { label, headings, lines, cellsOf } = props;
  return (
    <div role="group" aria-label={label} tabIndex={0} className={styles.table}>
      <table>
        <thead>
          <tr>
            {['Issue', ...headings].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, MOST_LINES).map((line, place) => (
            <tr key={place}>
              <td className={styles.issue}>
                <strong>{line.issue.key}</strong> <bdi>{asText(line.issue.fields.summary)}</bdi>
              </td>
              {cellsOf(line).map((text, at) => (
                <td key={at}><bdi>{text}</bdi></td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {lines.length > MOST_LINES && <p>And {(lines.length - MOST_LINES).toLocaleString()} more.</p>}
    </div>
  );
}
