import Button from '@atlaskit/button/default/button';
import IconButton from '@atlaskit/button/icon/button';
import AddIcon from '@atlaskit/icon/core/add';
import ArrowDownIcon from '@atlaskit/icon/core/arrow-down';
import ArrowUpIcon from '@atlaskit/icon/core/arrow-up';
import CrossIcon from '@atlaskit/icon/core/cross';
import { type ReactElement, type ReactNode, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import { stepped } from '../../../src/core/views/view-edits';
import styles from './views.module.css';

interface Keyed<Item> {
  key: string;
  item: Item;
}

export const keyed = <Item,>(item: Item): Keyed<Item> => ({ key: newId(), item });

interface Entries<Item> {
  entries: Keyed<Item>[];
  onChange: (entries: Keyed<Item>[]) => void;
}

/** A list's items as they are now, and the props with which `ItemList` changes them. */
export function useItems<Item>(first: readonly Item[]): [Item[], Entries<Item>] {
  const [entries, onChange] = useState(() => first.map(keyed));
  return [entries.map(({ item }) => item), { entries, onChange }];
}

interface Props<Item> extends Entries<Item> {
  nameOf: (item: Item, at: number) => string;
  /** Without it, order does not matter. */
  canStep?: (at: number, by: -1 | 1) => boolean;
  add?: { label: string; item: Item; most: number };
  children: (item: Item, set: (item: Item) => void) => ReactNode;
}

/** Settings that a person adds, removes and puts in order. */
export function ItemList<Item>({
  entries,
  onChange,
  nameOf,
  canStep,
  add,
  children,
}: Props<Item>): ReactElement {
  const step = (at: number, by: -1 | 1, name: string): ReactNode =>
    canStep && (
      <IconButton
        appearance="subtle"
        icon={by < 0 ? ArrowUpIcon : ArrowDownIcon}
        label={`Move ${name} ${by < 0 ? 'up' : 'down'}`}
        isDisabled={entries[at + by] === undefined || !canStep(at, by)}
        onClick={() => onChange(stepped(entries, at, by))}
      />
    );
  return (
    <div className={styles.items}>
      {entries.map(({ key, item }, at) => {
        const name = nameOf(item, at);
        return (
          <div key={key} role="group" aria-label={name} className={styles.item}>
            <div className={styles.inputs}>
              {children(item, (changed) => onChange(entries.with(at, { key, item: changed })))}
            </div>
            <div className={styles.itemActions}>
              {step(at, -1, name)}
              {step(at, 1, name)}
              <IconButton
                appearance="subtle"
                icon={CrossIcon}
                label={`Remove ${name}`}
                onClick={() => onChange(entries.toSpliced(at, 1))}
              />
            </div>
          </div>
        );
      })}
      {add && (
        <div>
          <Button
            iconBefore={AddIcon}
            isDisabled={entries.length >= add.most}
            onClick={() => onChange([...entries, keyed(add.item)])}
          >
            {entries.length >= add.most ? `At most ${add.most}` : add.label}
          </Button>
        </div>
      )}
    </div>
  );
}
