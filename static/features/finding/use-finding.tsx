import { enterGrid } from '../../grid/use-tree-view';
import type { Feature, LensPage } from '../../page/feature';
import { FindBox } from './find-box';
import { FINDING } from './shortcuts';
import { useFind } from './use-find';

export function useFinding({ view, issues, loaded }: LensPage): Feature {
  const find = useFind(view, issues);
  return {
    shortcuts: FINDING,
    commands: find.commands,
    grid: { found: find.found },
    controls: <FindBox find={find} isPartial={loaded.pending > 0} onLeave={() => enterGrid(view)} />,
  };
}
