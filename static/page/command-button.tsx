import IconButton from '@atlaskit/button/icon/button';
import { type ComponentProps, memo, type ReactElement, useCallback } from 'react';
import { keyHint } from '../ui/key-names';
import { type CommandId, type Commands, SHORTCUTS } from './commands';
import { useLatest } from '../ui/use-latest';

interface Look {
  id: CommandId;
  icon: ComponentProps<typeof IconButton>['icon'];
}

interface Props extends Look {
  commands: Commands;
  isDisabled?: boolean;
}

const Drawn = memo(
  ({
    id,
    icon,
    label = SHORTCUTS[id].label,
    ...button
  }: Look & { label?: string; isDisabled: boolean; onClick: () => void }) => (
    <IconButton
      {...button}
      appearance="subtle"
      icon={icon}
      label={label}
      isTooltipDisabled={false}
      tooltip={{ content: `${label} (${keyHint(id)})` }}
    />
  ),
);

/** Commands are new on every move of the cursor; the button is drawn again only when it looks different. */
export function CommandButton({ commands, isDisabled, ...look }: Props): ReactElement | null {
  const command = commands[look.id];
  const latest = useLatest(command);
  const onClick = useCallback(() => latest.current?.run(), [latest]);
  return command ? (
    <Drawn {...look} label={command.label} isDisabled={isDisabled || !command.enabled} onClick={onClick} />
  ) : null;
}
