import { useEffect } from 'react';
import { inTreeColumn, ROW } from '../grid/grid-elements';
import { closest } from '../ui/closest';
import { comboOf } from '../ui/key-names';
import { isBusy } from '../ui/keyboard-owner';
import { useLatest } from '../ui/use-latest';
import { commandFor, type Keymap, type Shortcut } from './commands';

function inScope({ scope }: Shortcut, target: EventTarget | null): boolean {
  // Nothing has the keyboard when the page opens, so the rows answer.
  if (scope === 'page' || target === document.body) return true;
  return closest(target, ROW) !== null && (scope !== 'tree' || inTreeColumn(target));
}

interface Handlers extends Keymap {
  announce: (text: string) => void;
  onPasteText: (text: string) => void;
}

/** Listens before AG Grid does, which gets the keys that no command takes. */
export function useShortcuts(handlers: Handlers): void {
  const latest = useLatest(handlers);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (isBusy(event.target)) return;
      const combo = comboOf(event);
      const command = commandFor(
        latest.current,
        (shortcut) => shortcut.keys.includes(combo) && inScope(shortcut, event.target),
      );
      if (command?.enabled) command.run(event.key);
      else if (command?.whyNot) latest.current.announce(command.whyNot);
      else return;
      event.preventDefault();
      event.stopPropagation();
    };
    const onPaste = (event: ClipboardEvent): void => {
      if (!isBusy(event.target)) latest.current.onPasteText(event.clipboardData?.getData('text/plain') ?? '');
    };
    document.addEventListener('keydown', onKeyDown, true);
    document.addEventListener('paste', onPaste);
    return () => {
      document.removeEventListener('keydown', onKeyDown, true);
      document.removeEventListener('paste', onPaste);
    };
  }, [latest]);
}
