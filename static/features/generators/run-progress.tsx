import type { Feature, LensPage } from '../../page/feature';
import { ToolGroup } from '../../page/tool-group';
import { Filling } from './filling';
import { RunStatusBar } from './run-status';

/** What everyone is shown of a lens's generators at work. */
export function runProgress({ client, loaded, outline, counts, isWaiting }: LensPage): Feature {
  const isGenerated = counts.generators > 0;
  return {
    status: isGenerated && (
      <ToolGroup>
        <RunStatusBar lensId={client.lensId} run={loaded.run} onAsked={client.sync.refresh} />
      </ToolGroup>
    ),
    overGrid: (isGenerated || isWaiting) && (
      <Filling loaded={loaded} outline={outline} counts={counts} isWaiting={isWaiting} />
    ),
  };
}
