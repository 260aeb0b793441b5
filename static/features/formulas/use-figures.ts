import { useEffect, useMemo, useReducer, useState } from 'react';
import type { LoadedLens } from '../../client/lens-loader';
import type { CurrentView } from '../../client/open-view';
import type { Figures } from '../../client/view-figures';

/** The schedule's figures that a formula in the editor reads. */
export function useFigures(current: CurrentView, loaded: LoadedLens, read: readonly string[]): Figures {
  const { config, newFigures } = current;
  const [figures] = useState(newFigures);
  const [changes, changed] = useReducer((count: number) => count + 1, 0);
  const listed = read.join();
  const ids = useMemo(() => listed.split(',').filter(Boolean), [listed]);
  useEffect(() => {
    const stop = figures.subscribe(changed);
    return () => {
      stop();
      figures.close();
    };
  }, [figures]);
  useEffect(() => void figures.want(ids, config), [figures, ids, config, changes]);
  return figures.at(loaded, ids, config);
}
