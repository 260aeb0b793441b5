import { useEffect } from 'react';
import { setWindowTitle } from './bridge';

export function useWindowTitle(title: string | undefined): void {
  useEffect(() => setWindowTitle(title === undefined ? 'Lens' : `${title} - Lens`), [title]);
}
