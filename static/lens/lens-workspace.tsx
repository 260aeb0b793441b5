import type { ReactElement } from 'react';
import { COLUMNS } from '../grid/columns';
import { TreeGrid } from '../grid/tree-grid';
import { enterGrid } from '../grid/use-tree-view';
import { EmptyState } from '../ui/empty-state';
import { FindBox } from './find-box';
import { LensBanners } from './lens-banners';
import { LensFooter } from './lens-footer';
import { LensHeader } from './lens-header';
import { AddButtons, LensToolbar } from './lens-toolbar';
import styles from './lens.module.css';
import { LevelsMenu } from './levels-menu';
import { type OpenLens, useWorkspace } from './use-workspace';

const HOW_TO_START =
  'Add issues from any project, or paste their keys here, and sort them into folders. Arranging a lens never changes Jira.';
const NOTHING_TO_SEE = 'It has no rows yet, or none that you can see in Jira.';

export function LensWorkspace(open: OpenLens): ReactElement {
  const { sync, state, loaded } = open;
  const { lens } = loaded;
  const { model, commands, gestures, find, counts, announcements, layers } = useWorkspace(open);
  const { view } = model;
  const empty = view.outline.nodes.length === 0;
  // A notice means that rows may be missing, so the lens is not called empty.
  const inviting = empty && loaded.notices.length === 0;

  return (
    <div className={styles.page}>
      <LensHeader
        lens={lens}
        onChanged={sync.refresh}
        actions={!inviting && <AddButtons commands={commands} />}
      />
      <LensToolbar commands={commands} history={state.history} hasSelection={view.selected.length > 0}>
        <LevelsMenu levels={view.outline.levels} onPick={view.openToLevel} />
        <FindBox find={find} isPartial={loaded.pending > 0} onLeave={() => enterGrid(view)} />
      </LensToolbar>
      <LensBanners state={state} onRefresh={sync.refresh} />
      <div className={empty ? styles.empty : styles.body}>
        {!empty && <TreeGrid label={lens.name} columns={COLUMNS} model={model} {...gestures} />}
        {inviting && (
          <EmptyState
            title="This lens is empty"
            description={lens.can.edit ? HOW_TO_START : NOTHING_TO_SEE}
            actions={<AddButtons commands={commands} />}
          />
        )}
        {empty && !inviting && (
          <EmptyState title="No rows can be shown yet" description="The notice above says why." />
        )}
      </div>
      <LensFooter
        state={state}
        view={view}
        tally={counts}
        cutCount={model.cutIds.size}
        announcements={announcements}
      />
      {layers}
    </div>
  );
}
