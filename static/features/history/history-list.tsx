import Button from '@atlaskit/button/default/button';
import { useInfiniteQuery } from '@tanstack/react-query';
import { type ReactElement, useRef } from 'react';
import type { HistoryEntry } from '../../../src/contract/history';
import { newId } from '../../../src/contract/ids';
import type { LensSummary } from '../../../src/contract/lenses';
import { invoke } from '../../forge/bridge';
import { queryClient } from '../../forge/query-client';
import { EmptyState } from '../../ui/empty-state';
import { Listed } from '../../ui/listed';
import { HistoryItem } from './history-item';
import styles from './history.module.css';

interface Props {
  lens: LensSummary;
  onlyRemovals: boolean;
  onChanged?: () => unknown;
}

export function HistoryList({ lens, onlyRemovals, onChanged }: Props): ReactElement {
  const lensId = lens.id;
  const panel = useRef<HTMLDivElement>(null);
  const query = useInfiniteQuery({
    queryKey: ['history', lensId, onlyRemovals],
    queryFn: ({ pageParam: before }) => invoke('listHistory', { lensId, before, onlyRemovals }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => pages.flatMap(({ entries }) => entries),
    gcTime: 0,
  });

  const restore = async ({ id: entryId }: HistoryEntry): Promise<void> => {
    try {
      await invoke('restoreRemoval', { lensId, entryId, requestId: newId() });
      // The button that has the keyboard is about to go.
      panel.current?.focus({ preventScroll: true });
    } finally {
      await Promise.all([queryClient.invalidateQueries({ queryKey: ['history', lensId] }), onChanged?.()]);
    }
  };

  return (
    <div ref={panel} tabIndex={-1} className={styles.panel}>
      <Listed what="the history" query={query}>
        {(entries) =>
          entries.length === 0 && !query.hasNextPage ? (
            <EmptyState
              title={onlyRemovals ? 'No removals to show' : 'No changes to show'}
              description="Changes to the rows that you can see are listed here for up to 30 days."
            />
          ) : (
            <>
              <ol aria-label={onlyRemovals ? 'Removals' : 'Changes'} className={styles.list}>
                {entries.map((entry) => (
                  <HistoryItem key={entry.id} entry={entry} onRestore={lens.can.edit ? restore : undefined} />
                ))}
              </ol>
              {query.hasNextPage && (
                <div className={styles.more}>
                  <Button isLoading={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
                    {query.isFetchNextPageError ? 'Older changes did not load. Try again' : 'Show older'}
                  </Button>
                </div>
              )}
            </>
          )
        }
      </Listed>
    </div>
  );
}
