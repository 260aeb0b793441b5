import Button from '@atlaskit/button/default/button';
import FolderIcon from '@atlaskit/icon/core/folder-closed';
import { useEffect } from 'react';
import { canRename } from '../../../src/core/outline/rules';
import { placeAt, refusalAt, type Target } from '../../../src/core/outline/targets';
import { AddItem } from '../../page/add-item';
import { type Command, commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { newRowTargets } from '../../page/new-rows';
import { locked, whyRowsLocked } from '../../page/view-locks';
import { useFolderNaming } from './use-folder-naming';

const shortcuts = section('Add and remove', {
  addFolder: { label: 'New folder', keys: ['N'] },
  addFolderInside: { label: 'New folder inside', keys: ['Shift+N'], menu: ['row', 8] },
  rename: { label: 'Rename folder', keys: ['F2'], menu: ['row', 3], onDoubleClick: true },
});

export function useFolders({ client, view, current, canEdit }: LensPage): Feature {
  const { naming, startNew, startRename } = useFolderNaming(client);
  const { cursorNode } = view;
  const cursorId = cursorNode?.id;
  // An editor that was scrolled out of the grid gets no blur event.
  useEffect(() => {
    if (naming && naming.rowId !== cursorId) naming.finish();
  }, [naming, cursorId]);
  if (!canEdit) return {};

  const addAt = (target: Target | undefined): Command =>
    commandOn(
      target && placeAt(target),
      (place) => view.show([startNew(place)], { scroll: true }),
      target && refusalAt(target),
    );
  const { beside, inside } = newRowTargets(view);
  const adding = locked(whyRowsLocked(current.config), {
    addFolder: addAt(beside),
    addFolderInside: addAt(inside),
  });
  const rename = commandOn(cursorNode && canRename(cursorNode.row) && cursorNode, ({ id, row }) => {
    startRename(row);
    view.show([id], { scroll: true });
  });
  return {
    shortcuts,
    commands: { ...adding, rename },
    // Letters typed before a name's editor is drawn must not run as shortcuts.
    onlyCommands: naming && {},
    grid: { naming },
    addMenu: (
      <AddItem shortcut={shortcuts.addFolder} command={adding.addFolder} icon={<FolderIcon label="" />} />
    ),
    adders: (
      <Button iconBefore={FolderIcon} onClick={() => adding.addFolder?.run()}>
        New folder
      </Button>
    ),
  };
}
