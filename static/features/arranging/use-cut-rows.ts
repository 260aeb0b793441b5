import { useMemo, useState } from 'react';
import { draggable, planDrop } from '../../../src/core/dropping/plan-drop';
import { type Command, commandOn, type Commands } from '../../page/commands';
import { whyNoneMove } from './arranging-commands';
import { type Arranging, dropCommand } from './row-changes';

/** Cut rows stay where they are until they are pasted, which is one move. */
export function useCutRows(arranging: Arranging): {
  ids: ReadonlySet<string>;
  commands: Commands;
  cancel?: Command;
} {
  const { outline, subjects, cursorNode } = arranging.view;
  const [cutIds, setCutIds] = useState<readonly string[]>([]);
  const nodes = useMemo(
    () => draggable(cutIds.flatMap((id) => outline.find(id) ?? []).sort((a, b) => a.at - b.at)),
    [cutIds, outline],
  );
  const ids = useMemo(() => new Set(nodes.map(({ id }) => id)), [nodes]);

  const paste = (side: 'after' | 'into'): Command => {
    if (!cursorNode) return commandOn(false, () => undefined);
    const drop = { nodes, target: { side, node: cursorNode } };
    const command = dropCommand(arranging, nodes, () => ({ drop, plan: planDrop(arranging.scene, drop) }));
    const run = (): void => {
      command.run();
      setCutIds([]);
    };
    return command.enabled ? { ...command, run } : command;
  };

  const cut = commandOn(
    subjects.some(({ row }) => row.kind !== 'group' && !row.placeholder),
    () => setCutIds(draggable(subjects).map(({ id }) => id)),
    whyNoneMove(arranging.view),
  );
  // With nothing cut, the paste key is the browser's, and brings issue keys from the clipboard.
  const idle = commandOn(false, () => undefined);
  if (nodes.length === 0) return { ids, commands: { cut, paste: idle, pasteInside: idle } };
  const commands = { cut, paste: paste('after'), pasteInside: paste('into') };
  return { ids, commands, cancel: commandOn(true, () => setCutIds([])) };
}
