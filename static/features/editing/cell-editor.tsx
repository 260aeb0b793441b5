import Button from '@atlaskit/button/default/button';
import Spinner from '@atlaskit/spinner/spinner';
import type { ReactElement } from 'react';
import { openIssue } from '../../forge/bridge';
import { cellSelector } from '../../grid/grid-elements';
import { TypeAhead } from '../../ui/type-ahead';
import { type CellEditProps, detailSelector } from './cell-edit';
import { CellForm } from './cell-form';
import { CellPanel } from './cell-panel';
import styles from './editing.module.css';
import { useCellField } from './use-cell-field';
import { usePressOutside } from './use-press-outside';

function NoEditor({ edit, why, onClose }: CellEditProps & { why: string | undefined }): ReactElement {
  usePressOutside(onClose);
  if (why === undefined)
    return (
      <>
        <TypeAhead />
        <Spinner size="small" label="Asking Jira" />
      </>
    );
  const typed = edit.refused?.draft;
  return (
    <div className={styles.form}>
      <p role="alert">{why}</p>
      {typeof typed === 'string' && typed && <p className={styles.reason}>Not saved: {typed}</p>}
      <div className={styles.buttons}>
        <Button appearance="subtle" onClick={() => openIssue(edit.issue.key)}>
          Open in Jira
        </Button>
        <Button autoFocus={!edit.refused} onClick={onClose}>
          Close
        </Button>
      </div>
    </div>
  );
}

export default function CellEditor({
  rowIndex,
  ...props
}: CellEditProps & { rowIndex: number }): ReactElement {
  const { edit } = props;
  const cell = useCellField(props.lensId, edit);
  return (
    <CellPanel
      label={`Edit ${edit.field.name} of ${edit.issue.key}`}
      anchor={edit.columnId ? cellSelector(rowIndex, edit.columnId) : detailSelector(edit.field)}
      onCancel={props.onClose}
    >
      {typeof cell === 'object' ? <CellForm {...props} {...cell} /> : <NoEditor {...props} why={cell} />}
    </CellPanel>
  );
}
