import Button from '@atlaskit/button/default/button';
import LinkButton from '@atlaskit/button/link';
import TrashIcon from '@atlaskit/icon/core/delete';
import { useQuery } from '@tanstack/react-query';
import { lazy, type ReactElement, useState } from 'react';
import { RecheckButton } from '../sharing/recheck-button';
import { linkTo } from '../shell/routing';
import { EmptyState } from '../ui/empty-state';
import { Lazy } from '../ui/lazy';
import { DirectoryPage } from './directory-page';
import { LensDirectory } from './lens-directory';
import { LensIllustration } from './lens-illustration';
import { lensesQuery } from './lens-lists';
import { Listed, ListWarning } from './listed';

const CreateLensDialog = lazy(() => import('./create-lens-dialog'));

export function HomePage(): ReactElement {
  const query = useQuery(lensesQuery);
  const [creating, setCreating] = useState(false);
  const create = (): void => setCreating(true);
  const close = (): void => setCreating(false);
  const count = query.data?.lenses.length;

  return (
    <DirectoryPage
      title="Lenses"
      count={count}
      actions={
        <>
          <LinkButton appearance="subtle" iconBefore={TrashIcon} {...linkTo({ page: 'trash' })}>
            Trash
          </LinkButton>
          <Button appearance={count === 0 ? 'default' : 'primary'} onClick={create}>
            Create lens
          </Button>
        </>
      }
    >
      {query.data?.notices.map(({ code, message }) => (
        <ListWarning key={code} message={message}>
          <RecheckButton spacing="compact" />
        </ListWarning>
      ))}
      <Listed what="your lenses" query={query}>
        {({ lenses }) =>
          lenses.length > 0 ? (
            <LensDirectory lenses={lenses} />
          ) : (
            <EmptyState
              image={<LensIllustration />}
              title="See your work as one tree"
              description="A lens is a saved tree of Jira issues and folders, as deep as you like and across projects. Arrange it the way you think about the work: moving rows never changes anything in Jira."
              actions={
                <Button appearance="primary" onClick={create}>
                  Create your first lens
                </Button>
              }
            />
          )
        }
      </Listed>
      {creating && (
        <Lazy onFail={close}>
          <CreateLensDialog onClose={close} />
        </Lazy>
      )}
    </DirectoryPage>
  );
}
