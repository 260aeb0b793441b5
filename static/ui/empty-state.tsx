import type { ReactElement, ReactNode } from 'react';
import styles from './empty-state.module.css';

interface Props {
  title: string;
  description?: ReactNode;
  image?: ReactNode;
  actions?: ReactNode;
  /** 1 where it stands for the whole page. */
  headingLevel?: 1 | 2;
}

export function EmptyState({ title, description, image, actions, headingLevel = 2 }: Props): ReactElement {
  const Heading = `h${headingLevel}` as const;
  return (
    <div className={styles.state}>
      {image && <div className={styles.image}>{image}</div>}
      <Heading className={styles.title}>{title}</Heading>
      {description && <p className={styles.description}>{description}</p>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}
