import { type ReactElement, useEffect, useRef } from 'react';
import { type Item, textOf } from '../../../src/core/issues/field-order';
import { latestSprint } from '../../../src/core/views/view-order';
import styles from './list-cell.module.css';

/** Tags that do not fit wrap out of sight. Set on the element, so that scrolling costs no second render. */
function countUnseen(tags: HTMLElement): void {
  const unseen = [...tags.children].filter((tag) => (tag as HTMLElement).offsetTop >= tags.clientHeight);
  if (unseen.length > 0) tags.parentElement?.setAttribute('data-more', `+${unseen.length}`);
  else tags.parentElement?.removeAttribute('data-more');
}

interface Props {
  items: readonly Item[];
  isSprints: boolean;
}

/** As many whole values as fit, and the number of the rest. The sprint by which an issue is sorted comes first. */
export function ListCell({ items, isSprints }: Props): ReactElement {
  const tags = useRef<HTMLSpanElement>(null);
  const latest = isSprints ? latestSprint(items) : undefined;
  const names = (latest ? [latest, ...items.filter((item) => item !== latest)] : items).map(textOf);
  const title = names.join(', ');
  useEffect(() => {
    const element = tags.current;
    if (!element) return undefined;
    // A frame later, since the count takes room from what is observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => countUnseen(element)));
    observer.observe(element);
    return () => observer.disconnect();
  }, [title]);
  return (
    <span className={styles.list} title={title}>
      <span ref={tags} className={styles.tags}>
        {names.map((name, at) => (
          <span key={at} className={styles.tag} dir="auto">
            {name}
          </span>
        ))}
      </span>
    </span>
  );
}
