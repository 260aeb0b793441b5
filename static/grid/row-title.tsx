import CopyIcon from '@atlaskit/icon/core/copy';
import FolderClosedIcon from '@atlaskit/icon/core/folder-closed';
import FolderOpenIcon from '@atlaskit/icon/core/folder-open';
import { memo, type MouseEvent, type ReactElement } from 'react';
import { splitAtMatches } from '../../src/tree/find-rows';
import type { LensRow } from '../../src/tree/outline-nodes';
import { issueOf, type Issues, textOf } from '../../src/tree/outline-titles';
import { issueUrl, openIssue } from '../bridge';
import { counted } from '../ui/counted';
import { asRef } from '../ui/field-values';
import { IssueTypeIcon } from '../ui/issue-type-icon';
import styles from './cells.module.css';
import { FolderNameEditor } from './folder-name-editor';
import type { CellProps } from './grid-model';
import { Skeleton } from './skeleton';

const OPEN_FOLDER = <FolderOpenIcon label="Folder" />;
const CLOSED_FOLDER = <FolderClosedIcon label="Folder" />;
const REPEATED = <CopyIcon label="" size="small" />;

interface Marking {
  pattern: RegExp | undefined;
  isCurrent: boolean;
}

function Marked({ text, pattern, isCurrent }: Marking & { text: string }): ReactElement {
  const pieces = pattern ? splitAtMatches(text, pattern) : [text];
  const mark = (piece: string, at: number): ReactElement => (
    <mark key={at} className={styles.match} data-current={isCurrent}>
      {piece}
    </mark>
  );
  return <>{pieces.map((piece, at) => (at % 2 === 0 ? piece : mark(piece, at)))}</>;
}

function FolderTitle({ node, model: { view, naming }, ...marking }: CellProps & Marking): ReactElement {
  const { name = '' } = node.row;
  const inside = node.end - node.at - 1;
  return (
    <>
      <span className={styles.icon}>{inside > 0 && view.isOpen(node) ? OPEN_FOLDER : CLOSED_FOLDER}</span>
      {naming?.rowId === node.id ? (
        <FolderNameEditor key={node.id} naming={naming} onDone={() => view.requestJump({ focus: true })} />
      ) : (
        <>
          <span className={styles.folder} title={name} data-title>
            <Marked text={name} {...marking} />
          </span>
          {inside > 0 && <span className={styles.note}>{counted(inside, 'row')}</span>}
        </>
      )}
    </>
  );
}

interface IssueProps extends Marking {
  row: LensRow;
  issues: Issues;
  places: number | undefined;
}

const IssueTitle = memo(({ row, issues, places, ...marking }: IssueProps) => {
  const issue = issueOf(row, issues);
  const { key, title } = textOf(row, issues);
  const repeated = `Repeated: in ${places} places in this lens`;
  const open = (event: MouseEvent): void => {
    if (key === undefined || event.button > 1) return;
    event.preventDefault();
    openIssue(key);
  };
  return (
    <>
      <IssueTypeIcon type={asRef(issue?.fields.issuetype)} />
      {key !== undefined && (
        <a
          className={styles.key}
          href={issueUrl(key)}
          tabIndex={-1}
          draggable={false}
          data-done={asRef(issue?.fields.status)?.category === 'done'}
          onClick={open}
          onAuxClick={open}
        >
          <Marked text={key} {...marking} />
        </a>
      )}
      {title === undefined ? (
        <Skeleton />
      ) : (
        <span className={styles.text} title={title} data-title>
          <Marked text={title} {...marking} />
        </span>
      )}
      {places !== undefined && (
        <span role="img" className={styles.repeat} aria-label={repeated} title={repeated}>
          {REPEATED}
          {places}
        </span>
      )}
    </>
  );
});

export function RowTitle({ node, model }: CellProps): ReactElement {
  const { row } = node;
  const marking = { pattern: model.found.pattern, isCurrent: model.found.currentId === node.id };
  switch (row.kind) {
    case 'folder':
    case 'generator':
    case 'group':
      return <FolderTitle node={node} model={model} {...marking} />;
    case 'issue':
      return (
        <IssueTitle
          row={row}
          issues={model.issues}
          places={model.repeats.get(row.issueId ?? '')}
          {...marking}
        />
      );
  }
}
