import { useMemo, useState } from 'react';
import { movable } from '../../../src/core/outline/moves';
import { placeAt, refusalAt } from '../../../src/core/outline/targets';
import { type Command, commandOn, type Commands } from '../../page/commands';
import { whyNoneMove } from './arranging-commands';
import { type Arranging, moveRowsTo } from './row-changes';

/** Cut rows stay where they are until they are pasted, which is one move. */
export function useCutRows(arranging: Arranging): {
  ids: ReadonlySet<string>;
  commands: Commands;
  cancel?: Command;
} {
  const { outline, moving, cursorNode } = arranging.view;
  const [cutIds, setCutIds] = useState<readonly string[]>([]);
  const nodes = useMemo(
    () => movable(cutIds.flatMap((id) => outline.find(id) ?? []).sort((a, b) => a.at - b.at)),
    [cutIds, outline],
  );
  const ids = useMemo(() => new Set(nodes.map(({ id }) => id)), [nodes]);

  const paste = (side: 'after' | 'into'): Command => {
    const target = cursorNode && { side, node: cursorNode };
    return commandOn(
      target && placeAt(target, nodes) && target,
      (where) => {
        moveRowsTo(arranging, nodes, where);
        setCutIds([]);
      },
      target && refusalAt(target, nodes),
    );
  };

  const cut = commandOn(
    moving.length > 0,
    () => setCutIds(moving.map(({ id }) => id)),
    whyNoneMove(arranging.view),
  );
  // With nothing cut, the paste key is the browser's, and brings issue keys from the clipboard.
  const idle = commandOn(false, () => undefined);
  if (nodes.length === 0) return { ids, commands: { cut, paste: idle, pasteInside: idle } };
  const commands = { cut, paste: paste('after'), pasteInside: paste('into') };
  return { ids, commands, cancel: commandOn(true, () => setCutIds([])) };
}
