import Button from '@atlaskit/button/default/button';
import AddIcon from '@atlaskit/icon/core/add';
import ArrowDownIcon from '@atlaskit/icon/core/arrow-down';
import ArrowUpIcon from '@atlaskit/icon/core/arrow-up';
import SetParentIcon from '@atlaskit/icon/core/child-work-items';
import DeleteIcon from '@atlaskit/icon/core/delete';
import SetFieldIcon from '@atlaskit/icon/core/edit-bulk';
import FolderIcon from '@atlaskit/icon/core/folder-closed';
import HelpIcon from '@atlaskit/icon/core/question-circle';
import RedoIcon from '@atlaskit/icon/core/redo';
import OutdentIcon from '@atlaskit/icon/core/text-indent-left';
import IndentIcon from '@atlaskit/icon/core/text-indent-right';
import UndoIcon from '@atlaskit/icon/core/undo';
import type { ReactElement, ReactNode } from 'react';
import type { Commands } from '../../page/commands';
import { GeneratorMenu } from '../../features/generators/generator-menu';
import type { Generating } from '../../features/generators/use-generating';
import { CommandButton } from '../../page/command-button';
import styles from './lens.module.css';

const ARRANGING = [
  ['outdent', OutdentIcon],
  ['indent', IndentIcon],
  ['up', ArrowUpIcon],
  ['down', ArrowDownIcon],
  ['remove', DeleteIcon],
] as const;

interface Adding {
  commands: Commands;
  addGenerator: Generating['add'] | undefined;
}

export function AddButtons({
  commands: { addIssues, createIssue, addFolder },
  addGenerator,
}: Adding): ReactElement {
  return (
    <>
      {addIssues && (
        <Button appearance="primary" iconBefore={AddIcon} onClick={() => addIssues.run()}>
          Add issues
        </Button>
      )}
      {createIssue && <Button onClick={() => createIssue.run()}>Create issue</Button>}
      {addGenerator && <GeneratorMenu onPick={addGenerator} />}
      {addFolder && (
        <Button iconBefore={FolderIcon} onClick={() => addFolder.run()}>
          New folder
        </Button>
      )}
    </>
  );
}

interface Props {
  commands: Commands;
  /** Keys act on the cursor's row too, but from the toolbar the cursor cannot be seen. */
  hasSelection: boolean;
  /** The controls that change what is shown. */
  children: ReactNode;
  status: ReactNode;
}

export function LensToolbar({ commands, hasSelection, children, status }: Props): ReactElement {
  return (
    <div className={styles.toolbar}>
      {children}
      <div className={styles.tools}>
        {status && <div className={styles.group}>{status}</div>}
        {commands.setField && (
          <div role="group" aria-label="Edit the selected issues" className={styles.group}>
            <CommandButton id="setField" icon={SetFieldIcon} commands={commands} isDisabled={!hasSelection} />
            <CommandButton
              id="setParent"
              icon={SetParentIcon}
              commands={commands}
              isDisabled={!hasSelection}
            />
          </div>
        )}
        {commands.indent && (
          <div role="group" aria-label="Arrange the selected rows" className={styles.group}>
            {ARRANGING.map(([id, icon]) => (
              <CommandButton key={id} id={id} icon={icon} commands={commands} isDisabled={!hasSelection} />
            ))}
          </div>
        )}
        {commands.undo && (
          <div className={styles.group}>
            <CommandButton id="undo" icon={UndoIcon} commands={commands} />
            <CommandButton id="redo" icon={RedoIcon} commands={commands} />
          </div>
        )}
        <CommandButton id="shortcuts" icon={HelpIcon} commands={commands} />
      </div>
    </div>
  );
}
