import Button from '@atlaskit/button/default/button';
import StarIcon from '@atlaskit/icon/core/star-unstarred';
import { type ReactElement, useRef, useState } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { createStore } from '../../client/store';
import { useStore } from '../../forge/use-store';
import { counted, formatCount } from '../../ui/counted';
import { EmptyState } from '../../ui/empty-state';
import { SearchField } from '../../ui/search-field';
import styles from './directory.module.css';
import { nextSort, searchLenses, type Sort, sortLenses } from './lens-order';
import { LensTable } from './lens-table';

const PAGE_SIZE = 50;

const SCOPES = { all: 'All', owned: 'Owned by me', shared: 'Shared with me' };
type Scope = keyof typeof SCOPES;

interface Settings {
  scope: Scope;
  search: string;
  onlyFavourites: boolean;
  sort: Sort;
}

/** Outside the component, so that coming back from a lens finds the list as it was left. */
const settings = createStore<Settings>({
  scope: 'all',
  search: '',
  onlyFavourites: false,
  sort: { key: 'favourite', direction: 'descending' },
});

const change = (changed: Partial<Settings>): void => settings.set({ ...settings.get(), ...changed });

function whyEmpty({ scope, search, onlyFavourites }: Settings): { title: string; description: string } {
  const among = scope === 'all' ? '' : ` under “${SCOPES[scope]}”`;
  if (search.trim() !== '') {
    return {
      title: `No ${onlyFavourites ? 'favourites' : 'lenses'} match your search${among}`,
      description: 'The search looks at names, descriptions and owners.',
    };
  }
  if (onlyFavourites) {
    return {
      title: `No favourites${among} yet`,
      description: 'Select the star beside a lens to keep it at hand.',
    };
  }
  return scope === 'owned'
    ? { title: 'You own no lenses yet', description: 'Create one, or duplicate one that is shared with you.' }
    : {
        title: 'Nothing is shared with you yet',
        description: 'Lenses that others share with you, your groups or your roles are listed here.',
      };
}

export function LensDirectory({ lenses }: { lenses: LensSummary[] }): ReactElement {
  const current = useStore(settings);
  const { scope, search, onlyFavourites, sort } = current;
  const [limit, setLimit] = useState(PAGE_SIZE);
  const searchInput = useRef<HTMLInputElement>(null);
  const found = searchLenses(lenses, search)
    .filter((lens) => lens.favourite || !onlyFavourites)
    .filter((lens) => scope === 'all' || lens.mine === (scope === 'owned'));
  const total = counted(lenses.length, 'lens', 'lenses');
  const showAll = (): void => {
    change({ scope: 'all', search: '', onlyFavourites: false });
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
        <div role="group" aria-label="Whose lenses" className={styles.scopes}>
          {(Object.keys(SCOPES) as Scope[]).map((one) => (
            <Button
              key={one}
              appearance="subtle"
              isSelected={one === scope}
              aria-pressed={one === scope}
              onClick={() => change({ scope: one })}
            >
              {SCOPES[one]}
            </Button>
          ))}
        </div>
        <Button
          iconBefore={StarIcon}
          isSelected={onlyFavourites}
          aria-pressed={onlyFavourites}
          onClick={() => change({ onlyFavourites: !onlyFavourites })}
        >
          Favourites
        </Button>
        <span role="status" className={styles.count}>
          {found.length < lenses.length ? `${formatCount(found.length)} of ${total}` : total}
        </span>
      </div>
      {found.length > 0 ? (
        <LensTable
          lenses={sortLenses(found, sort).slice(0, limit)}
          sort={sort}
          onSort={(key) => change({ sort: nextSort(sort, key) })}
        />
      ) : (
        <EmptyState {...whyEmpty(current)} actions={<Button onClick={showAll}>Show all lenses</Button>} />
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
