import Button from '@atlaskit/button/default/button';
import PersonIcon from '@atlaskit/icon/core/person';
import Lozenge from '@atlaskit/lozenge/lozenge';
import SectionMessage from '@atlaskit/section-message/message';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useId } from 'react';
import type { HistoryEntry, NamedRow } from '../../../src/contract/history';
import { errorMessage } from '../../client/error-message';
import { KINDS } from '../../ui/generator-kinds';
import { IssueLink } from '../../ui/issue-link';
import { Picture } from '../../ui/picture';
import { Time } from '../../ui/time';
import { historySentence } from './history-sentence';
import styles from './history.module.css';

function RowName({ row }: { row: NamedRow }): ReactElement {
  if (row.kind === 'folder') return <>Folder “{row.name}”</>;
  if (row.kind === 'issue')
    return (
      <>
        <IssueLink issueKey={row.key} /> {row.summary}
      </>
    );
  return (
    <>
      Generator: {KINDS[row.type].label} {row.query && <code>{row.query}</code>}
    </>
  );
}

interface Props {
  entry: HistoryEntry;
  /** Absent if the reader may not change the lens. */
  onRestore?: (entry: HistoryEntry) => Promise<void>;
}

export function HistoryItem({ entry, onRestore }: Props): ReactElement {
  const { actor, action, at, by, formerName, restorable, rows } = entry;
  const textId = useId();
  const restoring = useMutation({ mutationFn: async () => onRestore?.(entry) });
  return (
    <li className={styles.item}>
      <span className={styles.avatar}>
        <Picture src={actor?.avatar} alt="" width={32} height={32} fallback={<PersonIcon label="" />} />
      </span>
      <div id={textId} className={styles.text}>
        <div>
          <strong>{actor?.name ?? 'Former user'}</strong> {historySentence(entry)}
        </div>
        <div className={styles.when}>
          <Time at={at} recent />
          {by && `, with ${by}`}
        </div>
        {rows.map((row, index) => (
          <div key={index} className={styles.row}>
            <RowName row={row} />
            {formerName !== null && `, formerly “${formerName}”`}
          </div>
        ))}
        {restoring.error && (
          <div role="alert" className={styles.failure}>
            <SectionMessage appearance="error">{errorMessage(restoring.error)}</SectionMessage>
          </div>
        )}
      </div>
      {action === 'remove' && (
        <div aria-live="polite">
          {!restorable && <Lozenge appearance="success">Restored</Lozenge>}
          {restorable && onRestore && (
            <Button
              aria-describedby={textId}
              isLoading={restoring.isPending}
              onClick={() => restoring.mutate()}
            >
              Restore
            </Button>
          )}
        </div>
      )}
    </li>
  );
}
