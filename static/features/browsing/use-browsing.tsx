import type { Feature, LensPage } from '../../page/feature';
import { browsingCommands } from './browsing-commands';
import { LevelsMenu } from './levels-menu';
import { BROWSING } from './shortcuts';
import { useRememberedExpansion } from './use-remembered-expansion';

export function useBrowsing({ client, view, issues }: LensPage): Feature {
  useRememberedExpansion(client.lensId, view);
  return {
    shortcuts: BROWSING,
    commands: browsingCommands(view, issues),
    controls: <LevelsMenu levels={view.outline.levels} onPick={view.openToLevel} />,
  };
}
