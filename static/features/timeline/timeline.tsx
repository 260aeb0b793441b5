import { lazy, type ReactElement, useCallback, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { TimelineConfig } from '../../../src/contract/views';
import { withTimeline } from '../../../src/core/views/view-edits';
import type { Feature, LensPage } from '../../page/feature';
import { Lazy } from '../../ui/lazy';
import { useSteady } from '../../ui/use-steady';
import { usePlanning } from '../planning/use-planning';
import { Controls } from './controls';
import { nextZoom } from './layout/scale';
import type { BarsOfIssues } from './layout/scene';
import { Divider, SHARE } from './screen/divider';
import { Notice } from './screen/notice';
import { Overlay } from './screen/overlay';
import styles from './screen/screen.module.css';
import { ScrollBar } from './screen/scroll-bar';
import { ThreadLine } from './screen/thread-line';
import { useLanes } from './screen/use-lanes';
import { useRoom, widthOf } from './screen/use-room';
import { useWheel } from './screen/use-wheel';
import { seeingCommands } from './seeing-commands';
import { TIMELINE } from './shortcuts';
import { useChanging } from './use-changing';
import { useScene } from './use-scene';
import { useSteadyCommands } from './use-steady-commands';

const PictureDialog = lazy(() => import('./picture/picture-dialog'));

interface Props {
  page: LensPage;
  controlsHost: HTMLElement | null;
  onParts: (parts: Feature | undefined) => void;
}

/** It lies over the grid. Its bars are in a column of the grid, and its controls in the footer. */
export default function Timeline({ page, controlsHost, onParts }: Props): ReactElement {
  const { config, fieldById, change: changeView } = page.current;
  const change = useCallback(
    (part: TimelineConfig) => changeView(withTimeline(config, part)),
    [changeView, config],
  );
  const frame = useRef<HTMLDivElement>(null);
  const [header, setHeader] = useState<HTMLElement | null>(null);
  const { whole, right, bottom } = useRoom(frame, header);
  const [draggedShare, setDraggedShare] = useState<number>();
  const share = draggedShare ?? config.timeline?.share ?? SHARE.usual;
  const width = widthOf(share, whole || innerWidth, config, fieldById);

  const planning = usePlanning(page);
  const [draft, setDraft] = useState<BarsOfIssues>();
  const showing = useScene(page, planning, width, draft);
  const { scene, camera, extent } = showing;
  const { canMove, onPress, thread, ...changing } = useChanging(page, showing, planning, {
    header,
    setDraft,
  });
  const commands = useSteadyCommands({
    ...seeingCommands(page, showing, change, useRef()),
    ...changing.commands,
  });

  const stage = useSteady({ scene, canMove, canLink: page.canEdit, onPress, onPointer: camera.show });
  const lanes = useLanes(stage, camera.panBy, setHeader);
  useLayoutEffect(() => {
    onParts({ shortcuts: TIMELINE, commands, grid: { lanes } });
    return () => onParts(undefined);
  }, [onParts, commands, lanes]);

  useWheel(frame, header, {
    panBy: camera.panBy,
    zoom: (step, x) => {
      const zoom = nextZoom(scene.scale, step);
      if (!zoom) return;
      camera.holdAt(x);
      change({ zoom });
    },
  });
  const [isExporting, setExporting] = useState(false);
  const stopExporting = (): void => setExporting(false);
  const failure = planning.state.failure ?? (scene.planned ? undefined : page.state.failure);
  const retry = (): void => void (planning.state.failure ? planning.reload() : page.client.sync.refresh());

  return (
    <>
      <div ref={frame} className={styles.frame}>
        {header && (
          <div className={styles.pane} style={{ width, right }}>
            <Divider
              share={share}
              whole={whole}
              onDrag={setDraggedShare}
              onSet={(to) => change({ share: to })}
            />
            {extent && <ScrollBar scale={scene.scale} extent={extent} bottom={bottom} panBy={camera.panBy} />}
            <Notice
              failure={failure}
              isLoading={!scene.planned}
              isEmpty={!extent && !draft}
              canMove={canMove}
              onRetry={retry}
            />
          </div>
        )}
      </div>
      {header && (
        <Overlay scene={scene} header={header} shown={page.view.shown} onOpen={planning.editDependency} />
      )}
      {thread && <ThreadLine {...thread} />}
      {controlsHost &&
        createPortal(
          <Controls
            config={config.timeline}
            planned={scene.planned}
            canEdit={page.canEdit}
            commands={commands}
            change={change}
            reschedule={planning.reschedule}
            openMilestones={planning.openMilestones}
            openBaselines={planning.openBaselines}
            openSettings={planning.openSettings}
            setExporting={setExporting}
          />,
          controlsHost,
        )}
      {planning.layer}
      {isExporting && (
        <Lazy onFail={stopExporting}>
          <PictureDialog page={page} scene={scene} onClose={stopExporting} />
        </Lazy>
      )}
    </>
  );
}
