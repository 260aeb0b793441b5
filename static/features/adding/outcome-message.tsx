import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useEffect, useRef } from 'react';
import type { SkippedKey } from '../../../src/contract/rows';
import { counted, formatCount } from '../../ui/counted';
import type { Outcome } from './add-in-batches';
import styles from './adding.module.css';

const KEYS_NAMED_PER_REASON = 20;

function byReason(skipped: SkippedKey[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { key, reason } of skipped) {
    const keys = groups.get(reason) ?? [];
    keys.push(key);
    groups.set(reason, keys);
  }
  return groups;
}

function named(keys: string[]): string {
  const more = keys.length - KEYS_NAMED_PER_REASON;
  const first = keys.slice(0, KEYS_NAMED_PER_REASON).join(', ');
  return more > 0 ? `${first} and ${formatCount(more)} more` : first;
}

export function OutcomeMessage({ outcome: { added, skipped, unsent } }: { outcome: Outcome }): ReactElement {
  const message = useRef<HTMLDivElement>(null);
  useEffect(() => void message.current?.scrollIntoView({ block: 'nearest' }), []);
  const title = [
    `Added ${counted(added, 'issue')}.`,
    skipped.length > 0 && `${counted(skipped.length, 'key')} could not be added.`,
    unsent.length > 0 && `${counted(unsent.length, 'key')} to go.`,
  ];
  return (
    <div ref={message} role="alert" className={styles.outcome}>
      <SectionMessage
        appearance={skipped.length > 0 ? 'warning' : 'information'}
        title={title.filter(Boolean).join(' ')}
      >
        <ul className={styles.skipped}>
          {[...byReason(skipped)].map(([reason, keys]) => (
            <li key={reason}>
              <strong>{named(keys)}</strong>: {reason}
            </li>
          ))}
        </ul>
      </SectionMessage>
    </div>
  );
}
