import SetParentIcon from '@atlaskit/icon/core/child-work-items';
import SetFieldIcon from '@atlaskit/icon/core/edit-bulk';
import { lazy, type ReactElement, useMemo, useState } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Column } from '../../../src/contract/views';
import type { FieldLookup } from '../../../src/core/views/view-fields';
import { gridIdOf } from '../../grid/column-ids';
import { returnToGrid } from '../../grid/return-to-grid';
import { CommandButton } from '../../page/command-button';
import { type Command, commandOn } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { ToolGroup } from '../../page/tool-group';
import { Lazy } from '../../ui/lazy';
import { issueRows, parentEdits } from './row-issues';
import { editableField } from './editable-fields';
import { EDITING } from './shortcuts';
import { useCellEditing } from './use-cell-editing';

const SetFieldDialog = lazy(() => import('./set-field-dialog'));
const SetParentDialog = lazy(() => import('./set-parent-dialog'));

function editableColumns(columns: readonly Column[], fieldById: FieldLookup): Map<string, FieldInfo> {
  return new Map(
    columns.flatMap((column): [string, FieldInfo][] => {
      const field = editableField(column, fieldById);
      return field ? [[gridIdOf(column), field]] : [];
    }),
  );
}

/** All that changes issues in Jira, as against rows in the lens. */
export function useEditing({ client, view, issues, loaded, current, canEdit, announce }: LensPage): Feature {
  const [{ fields }, { columns }] = [loaded, current.config];
  const editable = useMemo(() => editableColumns(columns, current.fieldById), [columns, current.fieldById]);
  const cell = useCellEditing({ view, issues, client, announce, editable });
  const [dialog, setDialog] = useState<ReactElement>();
  if (!canEdit) return {};

  const close = (): void => {
    setDialog(undefined);
    returnToGrid(view);
  };

  const { subjects } = view;
  const onIssues = (run: () => void): Command =>
    commandOn(
      subjects.some(({ row }) => row.kind === 'issue'),
      () => {
        const isLoading = subjects.some(({ row }) => row.kind === 'issue' && !issues.has(row.issueId ?? ''));
        if (isLoading) announce('Some of these issues are still loading. Try again in a moment');
        else run();
      },
      'Select an issue first',
    );

  const commands = {
    editCell: { ...cell.command, label: 'Edit summary' },
    setField: onIssues(() => {
      const chosen = issueRows(subjects, issues).map(({ issue }) => issue);
      setDialog(
        <SetFieldDialog client={client} issues={chosen} columns={[...editable.values()]} onClose={close} />,
      );
    }),
    setParent: onIssues(() => {
      const knowsParents = fields.some(({ id }) => id === 'parent');
      const parents = parentEdits(subjects, issues, knowsParents);
      setDialog(<SetParentDialog client={client} parents={parents} onClose={close} />);
    }),
  };
  const isDisabled = view.selected.length === 0;
  return {
    shortcuts: EDITING,
    commands,
    tools: (
      <ToolGroup label="Edit the selected issues">
        <CommandButton
          shortcut={EDITING.setField}
          command={commands.setField}
          icon={SetFieldIcon}
          isDisabled={isDisabled}
        />
        <CommandButton
          shortcut={EDITING.setParent}
          command={commands.setParent}
          icon={SetParentIcon}
          isDisabled={isDisabled}
        />
      </ToolGroup>
    ),
    onlyCommands: cell.cancel && { deselect: commandOn(true, cell.cancel) },
    layer: dialog ? <Lazy onFail={close}>{dialog}</Lazy> : cell.layer,
  };
}
