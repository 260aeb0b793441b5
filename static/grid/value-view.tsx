import { Fragment, memo, type ReactElement } from 'react';
import { type Item, itemsOf, textOf } from '../../src/core/issues/field-order';
import type { CellValue } from '../../src/core/views/cell-values';
import { counted } from '../ui/counted';
import { formatDate } from '../ui/dates';
import { asRef } from '../ui/field-values';
import { IssueLink } from '../ui/issue-link';
import { formatNumber } from '../ui/numbers';
import { PersonLabel } from '../ui/person-label';
import { Picture } from '../ui/picture';
import { StatusLozenge } from '../ui/status-lozenge';
import styles from './columns.module.css';
import { PriorityLabel } from './priority-label';

/** A value as a person reads it. */
export function shownText({ type, value, text }: CellValue): string {
  if (type === 'number' && typeof value === 'number') return formatNumber(value);
  return (type === 'date' || type === 'datetime') && typeof value === 'string'
    ? formatDate(value, type)
    : text;
}

function Progress({ value, text, unestimated }: CellValue): ReactElement {
  const lacking = unestimated && `${counted(unestimated, 'issue has', 'issues have')} no estimate`;
  return (
    <>
      {value !== undefined && (
        <>
          <span className={styles.track} aria-hidden>
            <span className={styles.bar} style={{ width: `${Number(value) * 100}%` }} />
          </span>
          <span className={styles.percent}>{text}</span>
        </>
      )}
      {lacking && (
        <span className={styles.lacking} title={lacking}>
          {formatNumber(unestimated)} unestimated
        </span>
      )}
    </>
  );
}

interface Props extends CellValue {
  /** An empty assignee or priority is named, as Jira names it. */
  fieldId?: string;
  /** A grid is one stop for the Tab key, so its links are none. */
  tabIndex?: number;
}

/** A related issue's name holds its key: “APP-1 Its summary”, or “blocks APP-1”. */
function Linked({ items, tabIndex }: { items: Item[]; tabIndex?: number }): ReactElement {
  return (
    <span className={styles.text} title={items.map(textOf).join('\n')} data-wraps>
      {items.map((item, at) => {
        const key = typeof item === 'object' ? item.key : undefined;
        const [before, ...after] = key ? textOf(item).split(key) : [textOf(item)];
        return (
          <Fragment key={at}>
            {at > 0 && ', '}
            {before}
            {key && <IssueLink issueKey={key} tabIndex={tabIndex} className={styles.link} />}
            {after.join(key)}
          </Fragment>
        );
      })}
    </span>
  );
}

/** Draws a value of any type. What it does not know is text. */
export const ValueView = memo(({ fieldId, tabIndex, ...cell }: Props): ReactElement | null => {
  const { type, value, text, isTotal } = cell;
  const ref = asRef(value);
  if (type === 'status') return <StatusLozenge status={ref} />;
  if (type === 'priority') return <PriorityLabel priority={ref} />;
  if (type === 'user' && (ref || fieldId === 'assignee')) return <PersonLabel person={ref} />;
  if (type === 'progress') return <Progress {...cell} />;
  if (value === undefined) return null;
  if (type === 'key') return <IssueLink issueKey={text} tabIndex={tabIndex} />;
  if (type === 'issue') return <Linked items={itemsOf(value)} tabIndex={tabIndex} />;
  if (Array.isArray(value)) {
    return (
      <span className={styles.list} title={text}>
        {value.map((item, at) => (
          <span key={at} className={styles.tag} dir="auto">
            {textOf(item)}
          </span>
        ))}
      </span>
    );
  }
  const shown = shownText(cell);
  const isFigure = type === 'number' || type === 'duration';
  return (
    <>
      {ref?.icon && <Picture src={ref.icon} alt="" width={16} height={16} fallback={<></>} />}
      <span
        className={isFigure ? styles.figure : styles.text}
        title={shown}
        dir="auto"
        data-total={isTotal}
        data-wraps
      >
        {shown}
      </span>
    </>
  );
});
