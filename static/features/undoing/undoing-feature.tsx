import RedoIcon from '@atlaskit/icon/core/redo';
import UndoIcon from '@atlaskit/icon/core/undo';
import type { Direction } from '../../../src/core/tree/undo-stacks';
import { CommandButton } from '../../page/command-button';
import { type Command, commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { ToolGroup } from '../../page/tool-group';

const shortcuts = section('Arrange', {
  undo: { label: 'Undo', keys: ['Mod+Z'], scope: 'page' },
  redo: { label: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'], scope: 'page' },
});

export function undoing({ client, canEdit }: LensPage): Feature {
  if (!canEdit) return {};
  const commandTo = (direction: Direction): Command => {
    const what = client.undoing.next(direction);
    const command = commandOn(what, () => client.undoing.step(direction), `Nothing to ${direction}`);
    return { ...command, label: what && `${shortcuts[direction].label} ${what}` };
  };
  const commands = { undo: commandTo('undo'), redo: commandTo('redo') };
  return {
    shortcuts,
    commands,
    actions: (
      <ToolGroup>
        <CommandButton shortcut={shortcuts.undo} command={commands.undo} icon={UndoIcon} />
        <CommandButton shortcut={shortcuts.redo} command={commands.redo} icon={RedoIcon} />
      </ToolGroup>
    ),
  };
}
