import DownIcon from '@atlaskit/icon/core/arrow-down';
import UpIcon from '@atlaskit/icon/core/arrow-up';
import StarIcon from '@atlaskit/icon/core/star-starred';
import { memo, type ReactElement, type ReactNode } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { RouteLink } from '../../forge/routing';
import { PersonLabel } from '../../ui/person-label';
import styles from '../../ui/table.module.css';
import { Time } from '../../ui/time';
import { LEVEL_NAMES } from '../sharing/levels';
import { FavouriteButton } from './favourite-button';
import { LensMenu } from './lens-menu';
import type { Sort, SortKey } from './lens-order';

interface Props {
  lenses: LensSummary[];
  sort: Sort;
  onSort: (key: SortKey) => void;
}

const COLUMNS: { key: SortKey; label: ReactNode; className?: string }[] = [
  { key: 'favourite', label: <StarIcon label="Favourite" />, className: styles.star },
  { key: 'name', label: 'Name' },
  { key: 'owner', label: 'Owner', className: styles.owner },
  { key: 'level', label: 'Your access', className: styles.level },
  { key: 'openedAt', label: 'Last opened', className: styles.date },
  { key: 'createdAt', label: 'Created', className: styles.date },
];

const LensRow = memo(({ lens }: { lens: LensSummary }) => (
  <tr>
    <td>
      <FavouriteButton lens={lens} />
    </td>
    <td>
      <RouteLink to={{ page: 'lens', lensId: lens.id }} className={styles.name}>
        {lens.name}
      </RouteLink>
      {lens.description && (
        <div className={styles.description} title={lens.description}>
          {lens.description}
        </div>
      )}
    </td>
    <td>
      <PersonLabel person={lens.owner} />
    </td>
    <td className={styles.level}>{lens.mine ? 'Owner' : LEVEL_NAMES[lens.level]}</td>
    <td className={styles.date}>{lens.openedAt === null ? 'Never' : <Time at={lens.openedAt} recent />}</td>
    <td className={styles.date}>
      <Time at={lens.createdAt} />
    </td>
    <td className={styles.menu}>
      <LensMenu lens={lens} />
    </td>
  </tr>
));

export function LensTable({ lenses, sort, onSort }: Props): ReactElement {
  const Arrow = sort.direction === 'ascending' ? UpIcon : DownIcon;
  return (
    <table aria-label="Lenses" className={styles.table}>
      <thead>
        <tr>
          {COLUMNS.map(({ key, label, className }) => (
            <th key={key} className={className} aria-sort={key === sort.key ? sort.direction : undefined}>
              <button type="button" className={styles.sort} onClick={() => onSort(key)}>
                {label}
                {key === sort.key && <Arrow label="" size="small" />}
              </button>
            </th>
          ))}
          <th className={styles.menu}>Actions</th>
        </tr>
      </thead>
      <tbody>
        {lenses.map((lens) => (
          <LensRow key={lens.id} lens={lens} />
        ))}
      </tbody>
    </table>
  );
}
