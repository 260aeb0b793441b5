import Button from '@atlaskit/button/default/button';
import type { ReactElement } from 'react';
import { isFiltering } from '../../../src/core/views/view-filters';
import { ExportButton } from '../../features/exporting/export-button';
import { Filling } from '../../features/generators/filling';
import { RunStatusBar } from '../../features/generators/run-status';
import { TreeGrid } from '../../grid/tree-grid';
import { enterGrid } from '../../grid/use-tree-view';
import { ImportRowsButton } from '../../features/importing/import-rows-button';
import { EmptyState } from '../../ui/empty-state';
import { clearFilters, ViewBanners } from '../../features/views/view-banners';
import { ViewBar } from '../../features/views/view-bar';
import { FindBox } from '../../features/finding/find-box';
import { LensBanners } from './lens-banners';
import { LensFooter } from './lens-footer';
import { LensHeader } from './lens-header';
import { AddButtons, LensToolbar } from './lens-toolbar';
import styles from './lens.module.css';
import { LevelsMenu } from '../../features/browsing/levels-menu';
import { useLiveUpdates } from '../../client/following';
import { type OpenLens, useWorkspace } from './use-lens-page';

const HOW_TO_START =
  'Add issues from any project and sort them into folders, or add a generator that fills the lens from Jira and keeps it current. Arranging a lens never changes Jira.';
const NOTHING_TO_SEE = 'It has no rows yet, or none that you can see in Jira.';

export function LensWorkspace(open: OpenLens): ReactElement {
  const { sync, state, loaded } = open;
  const { lens } = loaded;
  const {
    model,
    current,
    panel,
    commands,
    gestures,
    find,
    counts,
    arranged,
    addGenerator,
    announcements,
    layers,
  } = useWorkspace(open);
  const { view } = model;
  const generated = counts.generators > 0;
  useLiveUpdates(lens.id, sync, generated ? loaded.run : undefined);
  const empty = view.outline.nodes.length === 0;
  const filteredOut = empty && !arranged.isWaiting && counts.issues > 0 && isFiltering(current.config);
  const bare = empty && !arranged.isWaiting && !filteredOut;
  // Any other notice means that rows may be missing, so the lens is not called empty.
  const inviting = bare && loaded.notices.every(({ code }) => code === 'UNLICENSED');
  const addButtons = <AddButtons commands={commands} addGenerator={addGenerator} />;
  const actions = (
    <>
      {lens.can.edit && <ImportRowsButton sync={sync} model={model} />}
      <ExportButton model={model} state={state} loaded={loaded} />
      {!inviting && addButtons}
    </>
  );

  return (
    <div className={styles.page}>
      <LensHeader lens={lens} onChanged={sync.refresh} actions={actions} />
      <ViewBar
        current={current}
        loaded={loaded}
        onRefresh={sync.refresh}
        isPanelOpen={panel.isOpen}
        onTogglePanel={panel.toggle}
      />
      <LensToolbar
        commands={commands}
        hasSelection={view.selected.length > 0}
        status={generated && <RunStatusBar lensId={lens.id} run={loaded.run} onAsked={sync.refresh} />}
      >
        <LevelsMenu levels={view.outline.levels} onPick={view.openToLevel} />
        <FindBox find={find} isPartial={loaded.pending > 0} onLeave={() => enterGrid(view)} />
      </LensToolbar>
      <LensBanners state={state} isPartial={arranged.partial} onShowRows={view.show} onRefresh={sync.refresh}>
        <ViewBanners current={current} loaded={loaded} view={view} />
      </LensBanners>
      <div className={styles.split}>
        <div className={empty ? styles.empty : styles.body}>
          {!empty && <TreeGrid label={lens.name} model={model} {...gestures} />}
          {(generated || arranged.isWaiting) && (
            <Filling loaded={loaded} outline={view.outline} counts={counts} isWaiting={arranged.isWaiting} />
          )}
          {inviting && (
            <EmptyState
              title="This lens is empty"
              description={lens.can.edit ? HOW_TO_START : NOTHING_TO_SEE}
              actions={addButtons}
            />
          )}
          {filteredOut && (
            <EmptyState
              title="No issues match"
              description="This view’s filters hide every issue."
              actions={<Button onClick={() => clearFilters(current)}>Clear filters</Button>}
            />
          )}
          {bare && !inviting && (
            <EmptyState title="No rows can be shown yet" description="The notice above says why." />
          )}
        </div>
        {panel.panelFor(model)}
      </div>
      <LensFooter
        state={state}
        view={view}
        tally={counts}
        isFiltered={isFiltering(current.config)}
        cutCount={model.cutIds.size}
        announcements={announcements}
      />
      {layers}
    </div>
  );
}
