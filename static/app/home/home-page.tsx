import Button from '@atlaskit/button/default/button';
import LinkButton from '@atlaskit/button/link';
import AutomationIcon from '@atlaskit/icon/core/automation';
import TrashIcon from '@atlaskit/icon/core/delete';
import { useQuery } from '@tanstack/react-query';
import { lazy, type ReactElement, useState } from 'react';
import { DirectoryPage } from '../../features/directory/directory-page';
import { LensDirectory } from '../../features/directory/lens-directory';
import { LensIllustration } from '../../features/directory/lens-illustration';
import { ImportLensButton } from '../../features/importing/import-lens-button';
import { RecheckButton } from '../../features/sharing/recheck-button';
import { lensesQuery } from '../../forge/lens-lists';
import { linkTo } from '../../forge/routing';
import { EmptyState } from '../../ui/empty-state';
import { Lazy } from '../../ui/lazy';
import { Listed, ListWarning } from '../../ui/listed';

const CreateLensDialog = lazy(() => import('../../features/directory/create-lens-dialog'));
const LensFromDialog = lazy(() => import('../../features/generators/lens-from-dialog'));

export function HomePage(): ReactElement {
  const query = useQuery(lensesQuery);
  const [creating, setCreating] = useState<'empty' | 'filled'>();
  const create = (): void => setCreating('empty');
  const createFilled = (): void => setCreating('filled');
  const close = (): void => setCreating(undefined);
  const canCreate = !query.data?.notices.some(({ code }) => code === 'UNLICENSED');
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
          <ImportLensButton isDisabled={!canCreate} />
          <Button iconBefore={AutomationIcon} isDisabled={!canCreate} onClick={createFilled}>
            Create from Jira
          </Button>
          <Button appearance={count === 0 ? 'default' : 'primary'} isDisabled={!canCreate} onClick={create}>
            Create lens
          </Button>
        </>
      }
    >
      {query.data?.notices.map(({ code, message }) => (
        <ListWarning key={code} message={message}>
          {code !== 'UNLICENSED' && <RecheckButton spacing="compact" />}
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
              description="A lens is a saved tree of Jira issues and folders, as deep as you like and across projects. Arrange it the way you think about the work, or let it follow Jira by itself."
              actions={
                <>
                  <Button appearance="primary" isDisabled={!canCreate} onClick={createFilled}>
                    Start from a project, board, filter or JQL
                  </Button>
                  <Button isDisabled={!canCreate} onClick={create}>
                    Create an empty lens
                  </Button>
                </>
              }
            />
          )
        }
      </Listed>
      {creating && (
        <Lazy onFail={close}>
          {creating === 'empty' ? <CreateLensDialog onClose={close} /> : <LensFromDialog onClose={close} />}
        </Lazy>
      )}
    </DirectoryPage>
  );
}
