import IconButton from '@atlaskit/button/icon/button';
import { type ComponentProps, memo, type ReactElement, useCallback } from 'react';
import { keyHint } from '../ui/key-names';
import { useLatest } from '../ui/use-latest';
import type { Command, Shortcut } from './commands';

interface Look {
  shortcut: Shortcut;
  icon: ComponentProps<typeof IconButton>['icon'];
}

interface Props extends Look {
  command: Command | undefined;
  isDisabled?: boolean;
}

const Drawn = memo(
  ({
    shortcut,
    icon,
    label = shortcut.label,
    ...button
  }: Look & { label?: string; isDisabled: boolean; onClick: () => void }) => (
    <IconButton
      {...button}
      appearance="subtle"
      icon={icon}
      label={label}
      isTooltipDisabled={false}
      tooltip={{ content: `${label} (${keyHint(shortcut)})` }}
    />
  ),
);

/** Commands are new on every move of the cursor; the button is drawn again only when it looks different. */
export function CommandButton({ command, isDisabled, ...look }: Props): ReactElement | null {
  const latest = useLatest(command);
  const onClick = useCallback(() => latest.current?.run(), [latest]);
  return command ? (
    <Drawn {...look} label={command.label} isDisabled={isDisabled || !command.enabled} onClick={onClick} />
  ) : null;
}
