import Button from '@atlaskit/button/default/button';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import { MINUTE } from '../../../src/contract/time';
import { errorMessage } from '../../client/error-message';
import type { LensClient } from '../../client/lens-client';
import { invoke } from '../../forge/bridge';
import { queryClient } from '../../forge/query-client';
import { useStore } from '../../forge/use-store';
import { usePaused } from '../../ui/use-paused';
import styles from './side-panel.module.css';

export const DESCRIPTION: FieldInfo = {
  id: 'description',
  name: 'Description',
  type: 'paragraph',
  multiple: false,
};

export function Description({ client, issueId }: { client: LensClient; issueId: string }): ReactElement {
  const { lensId } = client;
  const isSaving = useStore(client.edits.overlays).some((one) => one.get(issueId)?.description !== undefined);
  useEffect(() => {
    if (isSaving)
      void queryClient.invalidateQueries({ queryKey: ['description', lensId, issueId], refetchType: 'none' });
  }, [isSaving, lensId, issueId]);
  const { data, error, refetch } = useQuery({
    queryKey: ['description', lensId, issueId],
    queryFn: () => invoke('getFullText', { lensId, issueId, field: 'description' }),
    // Rows that the cursor only passes cost Jira nothing.
    enabled: usePaused(issueId) === issueId && !isSaving,
    staleTime: MINUTE,
  });
  if (isSaving) return <p className={styles.quiet}>Saving…</p>;
  if (data?.text) return <p className={styles.description}>{data.text}</p>;
  if (!error) return <p className={styles.quiet}>{data ? 'No description' : 'Loading…'}</p>;
  return (
    <div role="alert">
      <p>{errorMessage(error)}</p>
      <Button onClick={() => void refetch()}>Try again</Button>
    </div>
  );
}
