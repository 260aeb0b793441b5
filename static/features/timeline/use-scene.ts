import { useEffect, useLayoutEffect, useMemo } from 'react';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { type Bar, toDay } from '../../../src/core/schedule/days';
import { type RowBar, rowBarsOf } from '../../../src/core/schedule/spans';
import { isOnlyCritical } from '../../../src/core/views/view-filters';
import { rowHeightOf } from '../../grid/column-defs';
import type { LensPage } from '../../page/feature';
import { useSteady } from '../../ui/use-steady';
import { useBaseline } from '../planning/use-baseline';
import type { Planning } from '../planning/use-planning';
import { landmarksOf, NO_LANDMARKS, RELEASES_FIELD } from './layout/landmarks';
import { type BarsOfIssues, extentOf, type Indexes, indexesOf, type Scene } from './layout/scene';
import { ticksOf } from './layout/ticks';
import { type Camera, useCamera } from './screen/use-camera';

/** In a larger lens, spans follow a bar only once it is dropped. */
const MOST_ROWS_FOLLOWING = 5_000;

const barsOf = (
  nodes: readonly OutlineNode[],
  planned?: Indexes,
  draft?: BarsOfIssues,
): Map<string, RowBar> =>
  rowBarsOf(
    planned ? nodes : [],
    ({ row: { issueId = '' } }) => draft?.get(issueId) ?? planned?.tasks.get(issueId)?.dates,
  );

/** The rows are filtered before the page is drawn, so the client has to be told which issues to keep. */
function useOnlyCritical({ client, current }: LensPage, planned: Indexes | undefined): void {
  const isWanted = isOnlyCritical(current.config);
  useLayoutEffect(() => {
    if (!isWanted || !planned) return;
    const ids = new Set<string>();
    for (const { id } of planned.plan.tasks) if (planned.schedule.figuresOf(id)?.critical) ids.add(id);
    client.criticalIds.set(ids);
  }, [client, isWanted, planned]);
  useLayoutEffect(() => (isWanted ? () => client.criticalIds.set(undefined) : undefined), [client, isWanted]);
}

export interface Showing {
  scene: Scene;
  camera: Camera;
  /** Of the bars in the view. */
  extent?: Bar;
}

/** Each part is worked out again only when what it reads has changed, and nothing here runs when the rows scroll. */
export function useScene(
  page: LensPage,
  { state, proposal }: Planning,
  width: number,
  draft?: BarsOfIssues,
): Showing {
  const { config, opened, viewer, preload } = page.current;
  const { zoom = 'months', critical, baselineId } = config.timeline ?? {};
  const [{ scheduled }, { nodes }] = [state, page.view.outline];
  useEffect(() => preload(RELEASES_FIELD), [preload]);

  // These two outlast a change to an issue that leaves its dates and links alone.
  const { plan, schedule } = scheduled ?? {};
  const indexes = useMemo(() => plan && schedule && indexesOf(plan, schedule), [plan, schedule]);
  const planned = useMemo(() => scheduled && indexes && { ...scheduled, ...indexes }, [scheduled, indexes]);
  useOnlyCritical(page, indexes);
  const saved = useMemo(() => barsOf(nodes, indexes), [nodes, indexes]);
  const bars = useMemo(
    () => (draft && nodes.length <= MOST_ROWS_FOLLOWING ? barsOf(nodes, indexes, draft) : saved),
    [nodes, indexes, draft, saved],
  );
  const extent = useMemo(() => extentOf(saved.values()), [saved]);
  const today = toDay(viewer.today) ?? 0;
  const [scale, camera] = useCamera({ viewId: opened.id, zoom, width, extent, today });

  const chosenId = page.view.selected.length === 1 ? page.view.selected[0]?.row.issueId : undefined;
  const chain = useMemo(() => {
    const found = chosenId === undefined ? undefined : planned?.schedule.chainOf(chosenId);
    return found?.dependencies.size ? found : undefined;
  }, [planned, chosenId]);

  const scene = useSteady<Scene>({
    scale,
    today,
    planned,
    bars,
    chain,
    draft,
    cells: page.cells,
    rowHeight: rowHeightOf(config),
    marksCritical: critical !== undefined,
    progressBy: config.columns.find((column) => column.kind === 'progress')?.by ?? 'count',
    ticks: useMemo(() => ticksOf(scale, planned?.plan.calendar), [scale, planned]),
    landmarks: useMemo(() => (planned ? landmarksOf(planned) : NO_LANDMARKS), [planned]),
    baseline: useBaseline(page, baselineId),
    ghosts: useMemo(() => proposal && new Map(proposal.moves.map(({ id, to }) => [id, to])), [proposal]),
  });
  return { scene, camera, extent };
}
