import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { useWindowTitle } from '../../forge/use-window-title';
import styles from './directory.module.css';

interface Props {
  title: string;
  breadcrumb?: ReactNode;
  actions?: ReactNode;
  /** How many lenses are listed. */
  count: number | undefined;
  children: ReactNode;
}

export function DirectoryPage({ title, breadcrumb, actions, count, children }: Props): ReactElement {
  useWindowTitle(title);
  const heading = useRef<HTMLHeadingElement>(null);
  // A link that was followed, or a row that has left the list, takes the keyboard's place with it.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) {
      heading.current?.focus({ preventScroll: true });
    }
  }, [count]);

  return (
    <div className={styles.page}>
      {breadcrumb && (
        <nav aria-label="Breadcrumbs" className={styles.breadcrumb}>
          {breadcrumb}
        </nav>
      )}
      <div className={styles.header}>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {actions}
      </div>
      {children}
    </div>
  );
}
