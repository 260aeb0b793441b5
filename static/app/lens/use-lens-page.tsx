import { type ReactElement, useDeferredValue, useEffect, useMemo, useState } from 'react';
import type { LoadedLens } from '../../client/lens-loader';
import { toOutline } from '../../../src/core/outline/nodes';
import type { OutlineSync, SyncState } from '../../client/outline-sync';
import { type Tally, tally } from '../../../src/core/outline/tally';
import { arrangingCommands } from '../../features/arranging/arranging-commands';
import { browsingCommands } from '../../features/browsing/browsing-commands';
import { submitter } from '../../features/arranging/row-changes';
import { RowMenu } from '../../features/row-menu/row-menu';
import type { Commands } from '../../page/commands';
import { useAdding } from '../../features/adding/use-adding';
import { useCutRows } from '../../features/arranging/use-cut-rows';
import { useFolderNaming } from '../../features/folders/use-folder-naming';
import { useRowDrag } from '../../features/arranging/use-row-drag';
import { useShortcutSheet } from '../../features/help/use-help';
import { useShortcuts } from '../../page/use-shortcuts';
import { useColumns } from '../../features/columns/use-columns';
import { copyCommand } from '../../features/exporting/copy-rows';
import { useEditUndo } from '../../client/undoing';
import { useEditedLens } from '../../features/editing/use-edited-lens';
import { useEditing } from '../../features/editing/use-editing';
import { type Generating, useGenerating } from '../../features/generators/use-generating';
import { type ArrangedRows, useArrangedRows } from '../../client/pipeline';
import type { GridModel, Point } from '../../grid/grid-model';
import type { RowGestures } from '../../grid/row-pointer';
import { useTreeView } from '../../grid/use-tree-view';
import { createStore, type Store } from '../../client/store';
import { type SidePanelState, useSidePanel } from '../../features/details/use-details';
import { type CurrentView, useView } from '../../client/open-view';
import { lockedBy, whyLocked } from '../../page/view-locks';
import type { Announcement } from './lens-footer';
import { type Find, useFind } from '../../features/finding/use-find';
import { useRememberedExpansion } from '../../features/browsing/use-remembered-expansion';

export interface OpenLens {
  sync: OutlineSync;
  state: SyncState;
  loaded: LoadedLens;
}

interface Workspace {
  model: GridModel;
  current: CurrentView;
  panel: SidePanelState;
  commands: Commands;
  gestures: RowGestures;
  find: Find;
  counts: Tally;
  arranged: ArrangedRows;
  addGenerator: Generating['add'] | undefined;
  announcements: Store<Announcement>;
  /** Whichever menu, dialog or drag is open. */
  layers: ReactElement;
}

/** Joins an open lens to all that a person can do with it. */
export function useWorkspace({ sync, state, loaded: stored }: OpenLens): Workspace {
  const { loaded, edits } = useEditedLens(sync, stored);
  const { lens, issues, fields, run } = loaded;
  const canEdit = lens.can.edit;
  const [{ announcements, announce, submit }] = useState(() => {
    const announcements = createStore({ id: 0, text: '' });
    const announce = (text: string): void => announcements.set({ id: announcements.get().id + 1, text });
    return { announcements, announce, submit: submitter(sync, announce) };
  });
  const [menuAt, openMenu] = useState<Point>();

  const current = useView(sync, loaded);
  const folders = useFolderNaming(state.rows, submit);
  const arranged = useArrangedRows(folders.rows, loaded, state.failure !== undefined, current);
  const outline = useMemo(() => toOutline(arranged.rows), [arranged.rows]);
  const view = useTreeView(outline, loaded.expansion);
  useRememberedExpansion(lens.id, view);
  const columns = useColumns(current, view, issues, loaded.pending > 0);
  const talliedRows = useDeferredValue(state.rows);
  const counts = useMemo(() => tally(talliedRows), [talliedRows]);

  const { naming } = folders;
  const cursorId = view.cursorNode?.id;
  // An editor that was scrolled out of the grid gets no blur event.
  useEffect(() => {
    if (naming && naming.rowId !== cursorId) naming.finish();
  }, [naming, cursorId]);

  const arranging = useMemo(() => ({ view, issues, submit }), [view, issues, submit]);
  const arrangements = useMemo(() => arrangingCommands(arranging, state.history), [arranging, state.history]);
  const find = useFind(view, issues);
  const cut = useCutRows(arranging);
  const adding = useAdding({ ...arranging, sync, folders, announce });
  const generating = useGenerating({ ...arranging, lensId: lens.id, sync, announce });
  const editing = useEditing({
    view,
    issues,
    fields,
    columns: current.config.columns,
    edits,
    sync,
    announce,
  });
  const undoEdit = useEditUndo(edits, state.unsaved > 0, announce);
  const drag = useRowDrag(arranging, announce);
  const panel = useSidePanel(lens.id, current.opened.id);
  const sheet = useShortcutSheet(view);

  const commands = lockedBy(current.config, {
    ...browsingCommands(view, issues, openMenu),
    ...find.commands,
    copy: copyCommand({ ...columns.model, view }),
    shortcuts: sheet.open,
    details: { run: panel.toggle, enabled: true },
    ...(canEdit && {
      ...arrangements,
      ...cut.commands,
      ...adding.commands,
      ...generating.commands,
      ...editing.commands,
      ...(undoEdit && { undo: undoEdit }),
    }),
  });
  // Letters typed before a name's editor is drawn must not run as shortcuts.
  useShortcuts({
    commands: naming ? {} : (editing.whileOpen ?? commands),
    announce,
    onPasteText: (text) => canEdit && adding.addFromText(text),
  });

  const model = useMemo(
    (): GridModel => ({
      ...columns.model,
      view,
      issues,
      fields,
      failedIds: run.failedRowIds,
      repeats: counts.repeats,
      canEdit,
      cutIds: cut.ids,
      naming,
      found: find.found,
      openMenu,
    }),
    [
      columns.model,
      view,
      issues,
      fields,
      run.failedRowIds,
      counts.repeats,
      canEdit,
      cut.ids,
      naming,
      find.found,
    ],
  );
  const gestures: RowGestures = {
    onRowPress: canEdit && !whyLocked(current.config) ? drag.onRowPress : undefined,
    onRowDoubleClick: () =>
      [commands.editCell, commands.rename, commands.open].find((command) => command?.enabled)?.run(),
  };

  const layers = (
    <>
      {drag.layer}
      {columns.menu}
      {adding.dialog}
      {generating.dialog}
      {editing.layer}
      {menuAt && (
        <RowMenu
          key={`${menuAt.x} ${menuAt.y}`}
          at={menuAt}
          view={view}
          commands={commands}
          onClose={() => openMenu(undefined)}
        />
      )}
      {sheet.dialogFor(commands)}
    </>
  );
  const addGenerator = canEdit ? generating.add : undefined;
  return {
    model,
    current,
    panel,
    commands,
    gestures,
    find,
    counts,
    arranged,
    addGenerator,
    announcements,
    layers,
  };
}
