import { lazy, type ReactElement, useMemo, useState } from 'react';
import { BASE_FIELD_INFO } from '../../../src/contract/base-fields';
import type { Result } from '../../../src/contract/calls';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Column } from '../../../src/contract/views';
import type { Target } from '../../../src/core/outline/targets';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import type { OutlineSync } from '../../client/outline-sync';
import { commandOn } from '../browsing/browsing-commands';
import { returnToGrid } from '../../grid/return-to-grid';
import type { Commands } from '../../page/commands';
import { openIssue } from '../../forge/bridge';
import { gridIdOf } from '../../grid/column-ids';
import { showSuccess } from '../../ui/flags';
import { Lazy } from '../../ui/lazy';
import { birthplace, issueRows, parentEdits } from './row-issues';
import { type EditingSources, useCellEditing } from './use-cell-editing';

const SetFieldDialog = lazy(() => import('./set-field-dialog'));
const SetParentDialog = lazy(() => import('./set-parent-dialog'));
const CreateIssueDialog = lazy(() => import('./create-issue-dialog'));

interface Sources extends Omit<EditingSources, 'editable'> {
  sync: OutlineSync;
  columns: readonly Column[];
  /** The fields that the issues were loaded with, beyond the base ones. */
  fields: readonly FieldInfo[];
}

interface Editing {
  commands: Commands;
  /** While a cell's editor is open, these are the only commands. */
  whileOpen: Commands | undefined;
  layer: ReactElement | undefined;
}

function editableColumns(columns: readonly Column[], fields: readonly FieldInfo[]): Map<string, FieldInfo> {
  const known = [...fields, ...BASE_FIELD_INFO];
  return new Map(
    columns.flatMap((column): [string, FieldInfo][] => {
      if (column.readOnly || column.kind === 'progress') return [];
      const fieldId = column.kind === 'tree' ? 'summary' : column.field;
      const field = known.find(({ id }) => id === fieldId);
      return field && field.type !== 'key' && field.type !== 'other' ? [[gridIdOf(column), field]] : [];
    }),
  );
}

/** All that changes issues in Jira, as against rows in the lens. */
export function useEditing({ sync, columns, fields, ...sources }: Sources): Editing {
  const { view, issues, edits, announce } = sources;
  const editable = useMemo(() => editableColumns(columns, fields), [columns, fields]);
  const cell = useCellEditing({ ...sources, editable });
  const [dialog, setDialog] = useState<ReactElement>();
  const close = (): void => {
    setDialog(undefined);
    returnToGrid(view);
  };

  const onCreated = async ({ key, rowId }: Result<'createIssue'>): Promise<void> => {
    await sync.refresh();
    close();
    if (rowId) view.show([rowId], { scroll: true });
    announce(`Created ${key}`);
    showSuccess(`Created ${key}`, { label: 'Open in Jira', onClick: () => openIssue(key) });
  };
  const create = (target: Target, level: readonly OutlineNode[] = []): void => {
    const at = birthplace(target, level, issues);
    setDialog(<CreateIssueDialog lensId={edits.lensId} at={at} onCreated={onCreated} onClose={close} />);
  };
  const createInside = (node: OutlineNode): void => create({ side: 'into', node }, node.children);
  const createAtSelection = (): void => {
    const node = view.selected.at(-1);
    if (!node) create({ side: 'end' }, view.outline.nodes[0]?.siblings);
    else if (node.row.kind === 'folder') createInside(node);
    else create({ side: 'after', node }, node.siblings);
  };

  const { subjects, cursorNode } = view;
  const onIssues = (run: () => void): Commands['setField'] =>
    commandOn(
      subjects.some(({ row }) => row.kind === 'issue'),
      () => {
        const isLoading = subjects.some(({ row }) => row.kind === 'issue' && !issues.has(row.issueId ?? ''));
        if (isLoading) announce('Some of these issues are still loading. Try again in a moment');
        else run();
      },
      'Select an issue first',
    );

  return {
    commands: {
      editCell: cell.command,
      setField: onIssues(() => {
        const chosen = issueRows(subjects, issues).map(({ issue }) => issue);
        setDialog(
          <SetFieldDialog edits={edits} issues={chosen} columns={[...editable.values()]} onClose={close} />,
        );
      }),
      setParent: onIssues(() => {
        const knowsParents = fields.some(({ id }) => id === 'parent');
        const parents = parentEdits(subjects, issues, knowsParents);
        setDialog(<SetParentDialog edits={edits} parents={parents} onClose={close} />);
      }),
      createIssue: commandOn(true, createAtSelection),
      createIssueInside: commandOn(cursorNode?.row.kind !== 'generator' && cursorNode, createInside),
    },
    whileOpen: cell.cancel && { deselect: commandOn(true, cell.cancel) },
    layer: dialog ? <Lazy onFail={close}>{dialog}</Lazy> : cell.layer,
  };
}
