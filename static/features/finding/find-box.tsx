import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import ChevronUpIcon from '@atlaskit/icon/core/chevron-up';
import type { KeyboardEvent, ReactElement } from 'react';
import { CommandButton } from '../../page/command-button';
import { counted, formatCount } from '../../ui/counted';
import { comboOf } from '../../ui/key-names';
import { SearchField } from '../../ui/search-field';
import styles from './finding.module.css';
import { FINDING } from './shortcuts';
import type { Find } from './use-find';

interface Props {
  find: Find;
  /** Whether some issues have not arrived, and so have not been searched. */
  isPartial: boolean;
  onLeave: () => void;
}

function countInWords({ count, position }: Find, isPartial: boolean): string {
  const matches = count === 0 ? 'No matches' : counted(count, 'match', 'matches');
  const words = position > 0 ? `${formatCount(position)} of ${formatCount(count)}` : matches;
  return isPartial ? `${words} so far` : words;
}

export function FindBox({ find, isPartial, onLeave }: Props): ReactElement {
  const searching = find.found.pattern !== undefined;
  const keys: Record<string, (() => void) | undefined> = {
    Enter: () => find.go(1),
    F3: () => find.go(1),
    'Shift+Enter': () => find.go(-1),
    'Shift+F3': () => find.go(-1),
    'Mod+F': () => find.input.current?.select(),
    ArrowDown: onLeave,
    Escape: () => {
      find.setQuery('');
      onLeave();
    },
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const handle = keys[comboOf(event.nativeEvent)];
    if (!handle) return;
    event.preventDefault();
    handle();
  };

  return (
    <div role="search" className={styles.find}>
      <div className={styles.findField}>
        <SearchField
          ref={find.input}
          isCompact
          aria-label="Find in this lens"
          placeholder="Find in this lens"
          maxLength={255}
          value={find.query}
          onChange={(event) => find.setQuery(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      {searching && (
        <CommandButton
          shortcut={FINDING.previousMatch}
          command={find.commands.previousMatch}
          icon={ChevronUpIcon}
        />
      )}
      {searching && (
        <CommandButton
          shortcut={FINDING.nextMatch}
          command={find.commands.nextMatch}
          icon={ChevronDownIcon}
        />
      )}
      <span role="status" className={styles.findCount}>
        {searching && countInWords(find, isPartial)}
      </span>
    </div>
  );
}
