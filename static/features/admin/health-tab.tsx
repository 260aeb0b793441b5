import Button from '@atlaskit/button/default/button';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { invoke } from '../../forge/bridge';
import { showError, showSuccess } from '../../ui/flags';
import { Listed } from '../../ui/listed';
import { PersonLabel } from '../../ui/person-label';
import { Time } from '../../ui/time';
import { healthQuery } from './admin-queries';
import styles from './admin.module.css';
import { Findings } from './findings';
import { HealthFigures } from './health-figures';
import { HeaviestUsers } from './heaviest-users';

export function HealthTab(): ReactElement {
  const query = useQuery(healthQuery);
  const resync = useMutation({
    mutationFn: () => invoke('resync', {}),
    onSuccess: () => showSuccess('The resync is queued, and runs in the background'),
    onError: (error) => showError(error, 'Could not start the resync'),
  });
  return (
    <>
      <div className={styles.bar}>
        <p className={styles.intro}>
          A resync checks data security policies, looks for missed changes and runs the generators of every
          lens in use. It spends Jira points.
        </p>
        <Button isLoading={query.isRefetching} onClick={() => void query.refetch()}>
          Refresh
        </Button>
        <Button appearance="primary" isLoading={resync.isPending} onClick={() => resync.mutate()}>
          Resync
        </Button>
      </div>
      <Listed what="the site’s health" query={query}>
        {(health) => (
          <>
            <HealthFigures health={health} />
            <HeaviestUsers {...health.heaviest} />
            <Findings
              title="Failing generators"
              none="No generator is failing."
              items={health.failing}
              columns={{
                Lens: ({ name }) => name,
                Owner: ({ owner }) => <PersonLabel person={owner} />,
                Why: ({ reason }) => reason,
                'Last run': ({ lastRunAt }) =>
                  lastRunAt === null ? 'Never' : <Time at={lastRunAt} recent />,
              }}
            />
            <Findings
              title="Blocked projects"
              none="No data security policy is known to block Lens from a project."
              items={health.blockedProjects}
              columns={{
                Project: ({ id, name }) => name ?? `The project with id ${id}`,
                Key: ({ key }) => key ?? 'Not known yet',
                'Block noticed': ({ since }) => <Time at={since} recent />,
              }}
            />
          </>
        )}
      </Listed>
    </>
  );
}
