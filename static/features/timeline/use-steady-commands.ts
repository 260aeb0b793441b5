import { useMemo } from 'react';
import type { Command, Commands } from '../../page/commands';
import { useLatest } from '../../ui/use-latest';

/** The same objects while the same commands exist, so that handing them to the page does not draw it twice for each key. */
export function useSteadyCommands(commands: Commands): Commands {
  const latest = useLatest(commands);
  const ids = Object.keys(commands).join();
  return useMemo(() => {
    const standIn = (id: string): Command => ({
      run: (key) => latest.current[id]?.run(key),
      get enabled() {
        return latest.current[id]?.enabled === true;
      },
      get whyNot() {
        return latest.current[id]?.whyNot;
      },
    });
    return Object.fromEntries(ids.split(',').map((id) => [id, standIn(id)]));
  }, [ids, latest]);
}
