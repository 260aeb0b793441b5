import Button from '@atlaskit/button/default/button';
import StarIcon from '@atlaskit/icon/core/star-unstarred';
import { type ReactElement, useRef, useState } from 'react';
import type { LensSummary } from '../../src/contract/lenses';
import { createStore, useStore } from '../shell/store';
import { counted } from '../ui/counted';
import { EmptyState } from '../ui/empty-state';
import { SearchField } from '../ui/search-field';
import styles from './directory.module.css';
import { nextSort, searchLenses, type Sort, sortLenses } from './lens-order';
import { LensTable } from './lens-table';

const PAGE_SIZE = 50;

interface Settings {
  search: string;
  onlyFavourites: boolean;
  sort: Sort;
}

/** Outside the component, so that coming back from a lens finds the list as it was left. */
const settings = createStore<Settings>({
  search: '',
  onlyFavourites: false,
  sort: { key: 'favourite', direction: 'descending' },
});

const change = (changed: Partial<Settings>): void => settings.set({ ...settings.get(), ...changed });

export function LensDirectory({ lenses }: { lenses: LensSummary[] }): ReactElement {
  const { search, onlyFavourites, sort } = useStore(settings);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const searchInput = useRef<HTMLInputElement>(null);
  const found = searchLenses(lenses, search).filter((lens) => lens.favourite || !onlyFavourites);
  const total = counted(lenses.length, 'lens', 'lenses');
  const showAll = (): void => {
    change({ search: '', onlyFavourites: false });
    searchInput.current?.focus();
  };

  return (
    <>
      <div role="search" className={styles.filters}>
        <SearchField
          ref={searchInput}
          isCompact
          width={280}
          aria-label="Search lenses"
          placeholder="Search lenses"
          value={search}
          onChange={(event) => change({ search: event.currentTarget.value })}
          onKeyDown={(event) => event.key === 'Escape' && change({ search: '' })}
        />
        <Button
          iconBefore={StarIcon}
          isSelected={onlyFavourites}
          aria-pressed={onlyFavourites}
          onClick={() => change({ onlyFavourites: !onlyFavourites })}
        >
          Favourites
        </Button>
        <span role="status" className={styles.count}>
          {found.length < lenses.length ? `${found.length.toLocaleString('en')} of ${total}` : total}
        </span>
      </div>
      {found.length > 0 ? (
        <LensTable
          lenses={sortLenses(found, sort).slice(0, limit)}
          sort={sort}
          onSort={(key) => change({ sort: nextSort(sort, key) })}
        />
      ) : (
        <EmptyState
          {...(search.trim() === ''
            ? { title: 'No favourites yet', description: 'Select the star beside a lens to keep it at hand.' }
            : {
                title: onlyFavourites ? 'No favourites match your search' : 'No lenses match your search',
                description: 'The search looks at names, descriptions and owners.',
              })}
          actions={<Button onClick={showAll}>Show all lenses</Button>}
        />
      )}
      {found.length > limit && (
        <div className={styles.more}>
          <Button onClick={() => setLimit(limit + PAGE_SIZE)}>
            Show {Math.min(PAGE_SIZE, found.length - limit)} more
          </Button>
        </div>
      )}
    </>
  );
}
