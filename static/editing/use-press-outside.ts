import { useEffect } from 'react';
import { closest } from '../grid/grid-elements';
import { useLatest } from '../grid/use-latest';

/** Calls back when the mouse goes down anywhere but in a dialog. */
export function usePressOutside(onPress: (event: MouseEvent) => void): void {
  const latest = useLatest(onPress);
  useEffect(() => {
    const listener = (event: MouseEvent): void => {
      if (!closest(event.target, '[role="dialog"]')) latest.current(event);
    };
    document.addEventListener('mousedown', listener, true);
    return () => document.removeEventListener('mousedown', listener, true);
  }, [latest]);
}
