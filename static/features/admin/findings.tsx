import type { ReactElement, ReactNode } from 'react';
import table from '../../ui/table.module.css';
import styles from './admin.module.css';

interface FindingsProps<Item> {
  title: string;
  /** Said when there are none. */
  none: string;
  items: Item[];
  columns: Record<string, (item: Item) => ReactNode>;
}

export function Findings<Item extends { id: string }>({
  title,
  none,
  items,
  columns,
}: FindingsProps<Item>): ReactElement {
  return (
    <section className={styles.section}>
      <h2>{title}</h2>
      {items.length === 0 ? (
        <p className={styles.intro}>{none}</p>
      ) : (
        <table aria-label={title} className={table.table}>
          <thead>
            <tr>
              {Object.keys(columns).map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.map((item) => (
              <tr key={item.id}>
                {Object.entries(columns).map(([heading, cell]) => (
                  <td key={heading}>{cell(item)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
