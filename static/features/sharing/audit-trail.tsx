import Button from '@atlaskit/button/default/button';
import { type QueryKey, useInfiniteQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { AuditEntry, AuditPage } from '../../../src/contract/sharing';
import { EmptyState } from '../../ui/empty-state';
import { Listed } from '../../ui/listed';
import { Time } from '../../ui/time';
import { auditSentence } from './audit-sentence';
import styles from './audit-trail.module.css';

interface Props {
  queryKey: QueryKey;
  loadPage: (before: string | undefined) => Promise<AuditPage>;
  /** Further columns, between what was done and when. */
  columns?: { heading: string; cell: (entry: AuditEntry) => ReactNode }[];
}

/** Newest first, a page at a time. */
export function AuditTrail({ queryKey, loadPage, columns = [] }: Props): ReactElement {
  const query = useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => loadPage(pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => pages.flatMap(({ entries }) => entries),
    gcTime: 0,
  });

  const row = (entry: AuditEntry): ReactElement => (
    <tr key={entry.id}>
      <td>
        <strong>{entry.actor.name}</strong> {auditSentence(entry)}
        {!entry.confirmed && (
          <div className={styles.unconfirmed}>This was cut off, and may not have taken effect.</div>
        )}
      </td>
      {columns.map(({ heading, cell }) => (
        <td key={heading}>{cell(entry)}</td>
      ))}
      <td className={styles.when}>
        <Time at={entry.at} recent />
      </td>
    </tr>
  );

  return (
    <Listed what="the audit trail" query={query}>
      {(entries) =>
        entries.length === 0 ? (
          <EmptyState
            title="Nothing is recorded yet"
            description="Changes of access, transfers and deletions are listed here for a year."
          />
        ) : (
          <>
            <table aria-label="Audit trail" className={styles.trail}>
              <thead>
                <tr>
                  <th>What happened</th>
                  {columns.map(({ heading }) => (
                    <th key={heading}>{heading}</th>
                  ))}
                  <th className={styles.when}>When</th>
                </tr>
              </thead>
              <tbody>{entries.map(row)}</tbody>
            </table>
            {query.hasNextPage && (
              <div className={styles.more}>
                <Button isLoading={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
                  {query.isFetchNextPageError ? 'Older entries did not load. Try again' : 'Show older'}
                </Button>
              </div>
            )}
          </>
        )
      }
    </Listed>
  );
}
