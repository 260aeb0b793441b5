import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { closest } from '../../ui/closest';
import { useLatest } from '../../ui/use-latest';

/** Calls back when the mouse goes down anywhere but in a dialog. */
export function usePressOutside(onPress: (event: MouseEvent) => void): void {
  const latest = useLatest(onPress);
  useEffect(() => {
    const listener = (event: MouseEvent): void => {
      if (closest(event.target, '[role="dialog"]')) return;
      // A field may hand over what is typed in it only as it loses the keyboard.
      const field = document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined;
      flushSync(() => field?.blur());
      latest.current(event);
      if (event.defaultPrevented) field?.focus();
    };
    document.addEventListener('mousedown', listener, true);
    return () => document.removeEventListener('mousedown', listener, true);
  }, [latest]);
}
