import { memo, type ReactElement, type ReactNode } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { FavouriteButton } from '../../features/directory/favourite-button';
import { LensMenu } from '../../features/directory/lens-menu';
import { OwnLevel } from '../../features/sharing/own-level';
import { ShareButton } from '../../features/sharing/share-button';
import { RouteLink } from '../../forge/routing';
import type { Area } from '../../page/feature';
import { formatCount } from '../../ui/counted';
import { AddMenu } from './add-menu';
import styles from './bars.module.css';

interface TitleProps {
  lens: LensSummary;
  onChanged: () => Promise<void>;
}

const Title = memo(({ lens, onChanged }: TitleProps) => (
  <div className={styles.title}>
    <nav aria-label="Breadcrumbs" className={styles.breadcrumbs}>
      <RouteLink to={{ page: 'home' }}>Lenses</RouteLink>
    </nav>
    <h1 title={lens.name}>{lens.name}</h1>
    <FavouriteButton lens={lens} onChanged={onChanged} />
    <LensMenu lens={lens} onChanged={onChanged} />
    <OwnLevel lens={lens} />
    {lens.description && (
      <p className={styles.description} title={lens.description}>
        {lens.description}
      </p>
    )}
  </div>
));

interface Props extends TitleProps {
  area: (name: Area) => ReactNode;
  selectedCount: number;
  /** An empty lens has these buttons in its middle. */
  hasAdders: boolean;
}

/** Two bars: the lens and what changes it, then the view. Neither changes its height when rows are selected. */
export function LensHeader({ area, selectedCount, hasAdders, ...title }: Props): ReactElement {
  const canEdit = title.lens.can.edit;
  return (
    <>
      <header className={styles.titleBar}>
        <Title {...title} />
        <div className={styles.actions}>
          {canEdit && selectedCount > 0 && (
            <div role="group" aria-label="Selected rows" className={styles.rowActions}>
              <span>{formatCount(selectedCount)} selected</span>
              {area('tools')}
            </div>
          )}
          {area('actions')}
          <ShareButton {...title} />
          {canEdit && hasAdders && <AddMenu main={area('mainAdder')}>{area('addMenu')}</AddMenu>}
        </div>
      </header>
      <div role="group" aria-label="View" className={styles.viewBar}>
        {area('viewBar')}
        {area('controls')}
        <div className={styles.middle}>{area('besideControls')}</div>
        <div className={styles.settings}>{area('settings')}</div>
      </div>
    </>
  );
}
