import Button from '@atlaskit/button/default/button';
import type { ReactElement, ReactNode } from 'react';
import { isFiltering } from '../../../src/core/views/view-filters';
import type { Store } from '../../client/store';
import { clearFilters } from '../../features/views/view-banners';
import { TreeGrid } from '../../grid/tree-grid';
import { commandFor } from '../../page/commands';
import type { Area } from '../../page/feature';
import { KeymapContext } from '../../page/keymap-context';
import { useShortcuts } from '../../page/use-shortcuts';
import { EmptyState } from '../../ui/empty-state';
import { useFeatures } from './features';
import { drawnIn, lastOf, merged, useModel } from './gather';
import { LensBanners } from './lens-banners';
import { type Announcement, LensFooter } from './lens-footer';
import { LensHeader } from './lens-header';
import styles from './lens.module.css';
import { type OpenLens, useLensPage } from './use-lens-page';

const HOW_TO_START =
  'Add issues from any project and sort them into folders, or add a generator that fills the lens from Jira and keeps it current. Arranging the rows that you add leaves Jira as it is.';
const NOTHING_TO_SEE = 'It has no rows yet, or none that you can see in Jira.';

export function LensWorkspace(open: OpenLens & { announcements: Store<Announcement> }): ReactElement {
  const page = useLensPage(open);
  const features = useFeatures(page);
  const model = useModel(page, features);
  const { client, state, loaded, current, view, counts, isWaiting } = page;
  const { lens } = loaded;
  const area = (name: Area): ReactNode => drawnIn(features, name);

  const keymap = { shortcuts: merged(features, 'shortcuts'), commands: merged(features, 'commands') };
  useShortcuts({
    ...keymap,
    commands: lastOf(features, 'onlyCommands') ?? keymap.commands,
    announce: page.announce,
    onPasteText: (text) => lastOf(features, 'onPasteText')?.(text),
  });
  const onRowDoubleClick = (): void =>
    commandFor(keymap, ({ onDoubleClick = false }) => onDoubleClick)?.run();

  const empty = view.outline.nodes.length === 0;
  const filteredOut = empty && !isWaiting && counts.issues > 0 && isFiltering(current.config);
  const bare = empty && !isWaiting && !filteredOut;
  // Any other notice means that rows may be missing, so the lens is not called empty.
  const inviting = bare && loaded.notices.every(({ code }) => code === 'UNLICENSED');

  return (
    <div className={styles.page}>
      <LensHeader
        lens={lens}
        onChanged={client.sync.refresh}
        area={area}
        selectedCount={view.selected.length}
        hasAdders={!inviting}
      />
      <LensBanners
        state={state}
        isPartial={page.isPartial}
        onShowRows={view.show}
        onRefresh={client.sync.refresh}
      >
        {area('banners')}
      </LensBanners>
      {area('aboveGrid')}
      <div className={styles.split}>
        <div className={empty ? styles.empty : styles.body}>
          {!empty && (
            <TreeGrid
              label={lens.name}
              model={model}
              onRowPress={lastOf(features, 'onRowPress')}
              onRowDoubleClick={onRowDoubleClick}
            />
          )}
          {area('overGrid')}
          {inviting && (
            <EmptyState
              title="This lens is empty"
              description={lens.can.edit ? HOW_TO_START : NOTHING_TO_SEE}
              actions={area('adders')}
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
        {area('besideGrid')}
      </div>
      <LensFooter
        state={state}
        view={view}
        tally={counts}
        isFiltered={isFiltering(current.config)}
        announcements={open.announcements}
        controls={area('footerControls')}
      >
        {area('footer')}
      </LensFooter>
      <KeymapContext.Provider value={keymap}>{area('layer')}</KeymapContext.Provider>
    </div>
  );
}
