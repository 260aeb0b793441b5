import CopyIcon from '@atlaskit/icon/core/copy';
import FolderClosedIcon from '@atlaskit/icon/core/folder-closed';
import FolderOpenIcon from '@atlaskit/icon/core/folder-open';
import type { MouseEvent, ReactElement } from 'react';
import { splitAtMatches } from '../../src/tree/find-rows';
import { issueOf, textOf } from '../../src/tree/outline-titles';
import { issueUrl, openIssue } from '../bridge';
import { counted } from '../ui/counted';
import { asRef } from '../ui/field-values';
import { IssueTypeIcon } from '../ui/issue-type-icon';
import styles from './cells.module.css';
import { FolderNameEditor } from './folder-name-editor';
import type { CellProps } from './grid-model';
import { Skeleton } from './skeleton';

function Marked({ text, node, model: { found } }: CellProps & { text: string }): ReactElement {
  const pieces = found.pattern ? splitAtMatches(text, found.pattern) : [text];
  const mark = (piece: string, at: number): ReactElement => (
    <mark key={at} className={styles.match} data-current={found.currentId === node.id}>
      {piece}
    </mark>
  );
  return <>{pieces.map((piece, at) => (at % 2 === 0 ? piece : mark(piece, at)))}</>;
}

function FolderTitle(cell: CellProps): ReactElement {
  const { node, model } = cell;
  const { name = '' } = node.row;
  const inside = node.end - node.at - 1;
  const Icon = inside > 0 && model.view.isOpen(node) ? FolderOpenIcon : FolderClosedIcon;
  return (
    <>
      <span className={styles.icon}>
        <Icon label="Folder" />
      </span>
      {model.naming?.rowId === node.id ? (
        <FolderNameEditor naming={model.naming} onDone={() => model.view.requestJump({ focus: true })} />
      ) : (
        <>
          <span className={styles.folder} title={name} data-title>
            <Marked text={name} {...cell} />
          </span>
          {inside > 0 && <span className={styles.note}>{counted(inside, 'row')}</span>}
        </>
      )}
    </>
  );
}

function IssueTitle(cell: CellProps): ReactElement {
  const { row } = cell.node;
  const { issues, repeats } = cell.model;
  const issue = issueOf(row, issues);
  const { key, title } = textOf(row, issues);
  const places = repeats.get(row.issueId ?? '');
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
          <Marked text={key} {...cell} />
        </a>
      )}
      {title === undefined ? (
        <Skeleton />
      ) : (
        <span className={styles.text} title={title} data-title>
          <Marked text={title} {...cell} />
        </span>
      )}
      {places !== undefined && (
        <span role="img" className={styles.repeat} aria-label={repeated} title={repeated}>
          <CopyIcon label="" size="small" />
          {places}
        </span>
      )}
    </>
  );
}

const TITLES = { folder: FolderTitle, issue: IssueTitle };

export function RowTitle(cell: CellProps): ReactElement {
  const Title = TITLES[cell.node.row.kind];
  return <Title {...cell} />;
}
