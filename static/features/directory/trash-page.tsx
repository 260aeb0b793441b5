import Button from '@atlaskit/button/default/button';
import LinkButton from '@atlaskit/button/link';
import { useMutation, useQuery } from '@tanstack/react-query';
import { lazy, type ReactElement, useState } from 'react';
import type { TrashedLens } from '../../../src/contract/lenses';
import { TRASH_DAYS } from '../../../src/contract/limits';
import { trashQuery } from '../../forge/lens-lists';
import { linkTo, RouteLink } from '../../forge/routing';
import { EmptyState } from '../../ui/empty-state';
import { Lazy } from '../../ui/lazy';
import { Listed } from '../../ui/listed';
import styles from '../../ui/table.module.css';
import { Time } from '../../ui/time';
import { DirectoryPage } from './directory-page';
import { restoreLens } from './trashing';

const PurgeLensDialog = lazy(() => import('./purge-lens-dialog'));

const RULE = `A deleted lens stays here for ${TRASH_DAYS} days, and can be restored with all its rows.`;

function TrashRow({ lens, onPurge }: { lens: TrashedLens; onPurge: () => void }): ReactElement {
  const restore = useMutation({ mutationFn: () => restoreLens(lens) });
  return (
    <tr>
      <td className={styles.name}>{lens.name}</td>
      <td className={styles.date}>
        <Time at={lens.trashedAt} recent />
      </td>
      <td className={styles.date}>
        <Time at={lens.purgeAt} />
      </td>
      <td>
        <div role="group" aria-label={lens.name} className={styles.buttons}>
          <Button isLoading={restore.isPending} onClick={() => restore.mutate()}>
            Restore
          </Button>
          <Button appearance="subtle" onClick={onPurge}>
            Delete for good
          </Button>
        </div>
      </td>
    </tr>
  );
}

export function TrashPage(): ReactElement {
  const query = useQuery(trashQuery);
  const [purging, setPurging] = useState<TrashedLens>();
  const close = (): void => setPurging(undefined);

  return (
    <DirectoryPage
      title="Trash"
      count={query.data?.length}
      breadcrumb={<RouteLink to={{ page: 'home' }}>Lenses</RouteLink>}
    >
      <Listed what="the trash" query={query}>
        {(lenses) =>
          lenses.length > 0 ? (
            <table className={styles.table}>
              <caption>{RULE}</caption>
              <thead>
                <tr>
                  <th>Name</th>
                  <th className={styles.date}>Deleted</th>
                  <th className={styles.date}>Kept until</th>
                  <th className={styles.actions}>Actions</th>
                </tr>
              </thead>
              <tbody>
                {lenses.map((lens) => (
                  <TrashRow key={lens.id} lens={lens} onPurge={() => setPurging(lens)} />
                ))}
              </tbody>
            </table>
          ) : (
            <EmptyState
              title="The trash is empty"
              description={RULE}
              actions={<LinkButton {...linkTo({ page: 'home' })}>Go to your lenses</LinkButton>}
            />
          )
        }
      </Listed>
      {purging && (
        <Lazy onFail={close}>
          <PurgeLensDialog lens={purging} onClose={close} />
        </Lazy>
      )}
    </DirectoryPage>
  );
}
