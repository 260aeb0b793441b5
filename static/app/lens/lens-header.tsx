import { memo, type ReactElement, type ReactNode } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { FavouriteButton } from '../../features/directory/favourite-button';
import { LensMenu } from '../../features/directory/lens-menu';
import { OwnLevel } from '../../features/sharing/own-level';
import { ShareButton } from '../../features/sharing/share-button';
import { RouteLink } from '../../forge/routing';
import styles from './lens.module.css';

interface Props {
  lens: LensSummary;
  onChanged: () => Promise<void>;
}

const Title = memo(({ lens, onChanged }: Props) => (
  <>
    <h1 title={lens.name}>{lens.name}</h1>
    <FavouriteButton lens={lens} onChanged={onChanged} />
    <LensMenu lens={lens} onChanged={onChanged} />
    <OwnLevel lens={lens} />
  </>
));

export function LensHeader({ actions, ...title }: Props & { actions: ReactNode }): ReactElement {
  const { description } = title.lens;
  return (
    <header>
      <nav aria-label="Breadcrumbs" className={styles.breadcrumbs}>
        <RouteLink to={{ page: 'home' }}>Lenses</RouteLink>
      </nav>
      <div className={styles.title}>
        <Title {...title} />
        <div className={styles.actions}>
          <ShareButton {...title} />
          {actions}
        </div>
      </div>
      {description && (
        <p className={styles.description} title={description}>
          {description}
        </p>
      )}
    </header>
  );
}
