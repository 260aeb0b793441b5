import type { Feature, LensPage } from '../../page/feature';
import { Filling } from './filling';
import { GeneratorLine } from './generator-line';
import { RunStatusBar } from './run-status';

/** What everyone is shown of a lens's generators at work. */
export function runProgress({ client, view, loaded, outline, counts, isWaiting }: LensPage): Feature {
  const isGenerated = counts.generators > 0;
  return {
    aboveGrid: isGenerated && (
      <GeneratorLine view={view} failedIds={loaded.run.failedRowIds}>
        <RunStatusBar lensId={client.lensId} run={loaded.run} onAsked={client.sync.refresh} />
      </GeneratorLine>
    ),
    overGrid: (isGenerated || isWaiting) && (
      <Filling loaded={loaded} outline={outline} counts={counts} isWaiting={isWaiting} />
    ),
  };
}
