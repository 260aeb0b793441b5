import Button from '@atlaskit/button/default/button';
import FolderIcon from '@atlaskit/icon/core/folder-closed';
import ProgressBar from '@atlaskit/progress-bar';
import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useState } from 'react';
import { errorMessage } from '../../../client/error-message';
import { counted, formatCount } from '../../../ui/counted';
import { ClockTime } from '../../../ui/time';
import { type FileRow, type FileTree, LEFT_OUT, type LineProblem } from '../tree/file-tree';
import styles from './importing.module.css';
import type { Staging } from './use-staging';

const ROWS_SHOWN = 100;
const PROBLEMS_AT_A_TIME = 200;

type Unit = 'Line' | 'Row';

function Problems({ problems, unit }: { problems: LineProblem[]; unit: Unit }): ReactElement {
  const [shown, setShown] = useState(PROBLEMS_AT_A_TIME);
  const title = `${counted(problems.length, 'problem')}. Mend the file, or import it as it is.`;
  return (
    <SectionMessage appearance="warning" title={title}>
      <ul aria-label="Problems" tabIndex={0} className={styles.problems}>
        {problems.slice(0, shown).map(({ line, reason, outcome }, at) => (
          <li key={at}>
            <strong>{`${unit} ${line}:`}</strong> {reason} {outcome}
          </li>
        ))}
      </ul>
      {problems.length > shown && (
        <Button spacing="compact" onClick={() => setShown(2 * shown)}>
          Show more problems
        </Button>
      )}
    </SectionMessage>
  );
}

function Check({ staging: { failure, retry, checked, total } }: { staging: Staging }): ReactElement {
  if (!failure)
    return (
      <ProgressBar
        ariaLabel="Rows checked with Jira"
        value={checked / total}
        isIndeterminate={checked === 0}
      />
    );
  if (failure.resumesAt)
    return (
      <div role="alert">
        <SectionMessage title="Waiting for Jira">
          Jira limits how many issues Lens may read in an hour. The check goes on by itself at{' '}
          <ClockTime at={failure.resumesAt} />, from where it stopped. Keep this tab open.
        </SectionMessage>
      </div>
    );
  return (
    <div role="alert">
      <SectionMessage appearance="error" title="The rows could not be checked">
        <p className={styles.failure}>{errorMessage(failure.error)}</p>
        <Button onClick={retry}>Try again</Button>
      </SectionMessage>
    </div>
  );
}

interface Props {
  tree: FileTree;
  staging: Staging;
  unit: Unit;
  /** Completes "3 rows will be…". */
  fate: string;
  /** Rows without a key are folders unless this says otherwise. */
  isFolder?: (row: FileRow) => boolean;
}

export function ImportPreview({
  tree: { rows, problems },
  staging,
  unit,
  fate,
  isFolder,
}: Props): ReactElement {
  const refused = staging.problems.map(({ index, reason }): LineProblem => {
    const { line = 0, key } = rows[index] ?? {};
    return { line, reason: key ? `${key}: ${reason}` : reason, outcome: LEFT_OUT };
  });
  const leftOut = new Set(staging.problems.map(({ index }) => index));
  const all = problems.concat(refused).sort((a, b) => a.line - b.line);
  return (
    <>
      <p role="status" className={styles.status}>
        {staging.done
          ? `${counted(rows.length - leftOut.size, 'row')} will be ${fate}.`
          : `Checked ${formatCount(staging.checked)} of ${counted(rows.length, 'row')} with Jira.`}
      </p>
      {!staging.done && <Check staging={staging} />}
      {all.length > 0 && <Problems problems={all} unit={unit} />}
      {rows.length > 0 && (
        <div role="region" aria-label="Preview" tabIndex={0} className={styles.preview}>
          <table>
            <thead>
              <tr>
                <th scope="col">{unit}</th>
                <th scope="col">Level</th>
                <th scope="col">Issue or folder</th>
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, ROWS_SHOWN).map((row, at) => (
                <tr key={at}>
                  <td>{row.line}</td>
                  <td>{row.depth + 1}</td>
                  <td>
                    <span
                      className={styles.row}
                      style={{ paddingInlineStart: `calc(${row.depth} * var(--ds-space-250))` }}
                    >
                      {row.key ? (
                        <b>{row.key}</b>
                      ) : (
                        (isFolder?.(row) ?? true) && <FolderIcon label="Folder" />
                      )}
                      <span className={styles.title}>{row.title}</span>
                      {leftOut.has(at) && <span className={styles.leftOut}>Left out</span>}
                    </span>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          {rows.length > ROWS_SHOWN && (
            <p className={styles.more}>And {counted(rows.length - ROWS_SHOWN, 'more row')}.</p>
          )}
        </div>
      )}
    </>
  );
}
