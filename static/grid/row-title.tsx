import CopyIcon from '@atlaskit/icon/core/copy';
import FolderClosedIcon from '@atlaskit/icon/core/folder-closed';
import FolderOpenIcon from '@atlaskit/icon/core/folder-open';
import CycleIcon from '@atlaskit/icon/core/retry';
import { memo, type MouseEvent, type ReactElement } from 'react';
import type { LensRow } from '../../src/core/outline/nodes';
import { issueOf, type Issues, textOf } from '../../src/core/outline/titles';
import { issueUrl, openIssue } from '../forge/bridge';
import { counted } from '../ui/counted';
import { asRef } from '../ui/field-values';
import { IssueTypeIcon } from '../ui/issue-type-icon';
import styles from './cells.module.css';
import { FolderNameEditor } from './folder-name-editor';
import { GeneratorTitle } from './generator-title';
import type { CellProps } from './grid-model';
import { GroupTitle } from './group-title';
import { Marked, type Marking } from './marked';
import { Skeleton } from './skeleton';

const OPEN_FOLDER = <FolderOpenIcon label="Folder" />;
const CLOSED_FOLDER = <FolderClosedIcon label="Folder" />;
const REPEATED = <CopyIcon label="" size="small" />;
const CYCLE = <CycleIcon label="" size="small" />;
const CYCLE_NOTE = 'Cycle: an issue is left out beneath this one, because it already stands above it';
const DIMMED_NOTE = 'The filter does not match this issue. It is shown for the matches beneath it';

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
          <span className={styles.folder} title={name} dir="auto" data-title>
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
        <span
          className={styles.text}
          title={row.dimmed ? `${title}\n${DIMMED_NOTE}` : title}
          dir="auto"
          data-title
        >
          <Marked text={title} {...marking} />
        </span>
      )}
      {row.dimmed && <span role="img" aria-label={DIMMED_NOTE} />}
      {row.cycle && (
        <span role="img" className={styles.cycle} aria-label={CYCLE_NOTE} title={CYCLE_NOTE}>
          {CYCLE}
          Cycle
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
    case 'generator':
      return <GeneratorTitle row={row} hasFailed={model.failedIds.includes(row.id)} {...marking} />;
    case 'group':
      return (
        <GroupTitle node={node} field={model.fields.find(({ id }) => id === row.group?.field)} {...marking} />
      );
    case 'folder':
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
