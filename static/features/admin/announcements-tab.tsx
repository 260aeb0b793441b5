import Button from '@atlaskit/button/default/button';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { invoke } from '../../forge/bridge';
import { showError, showSuccess } from '../../ui/flags';
import { Listed } from '../../ui/listed';
import { Time } from '../../ui/time';
import { AnnouncementBanner } from '../announcements/announcement-banner';
import { postedQuery, thenReload } from './admin-queries';
import styles from './admin.module.css';
import { AnnouncementForm } from './announcement-form';

export function AnnouncementsTab(): ReactElement {
  const query = useQuery(postedQuery);
  const remove = useMutation({
    mutationFn: (id: string) => thenReload(invoke('removeAnnouncement', { id }), postedQuery),
    onSuccess: () => showSuccess('Removed the announcement'),
    onError: (error) => showError(error, 'Could not remove the announcement'),
  });
  return (
    <>
      <AnnouncementForm />
      <section aria-label="Posted" className={`${styles.form} ${styles.section}`}>
        <h2>Posted</h2>
        <Listed what="the announcements" query={query}>
          {({ announcements }) => (
            <>
              {announcements.length === 0 && <p className={styles.intro}>No announcement is posted.</p>}
              {announcements.map(({ id, message, tone, postedAt }) => (
                <AnnouncementBanner key={id} message={message} tone={tone}>
                  <span className={styles.note}>
                    <Time at={postedAt} recent />
                  </span>
                  <Button
                    spacing="compact"
                    isLoading={remove.isPending && remove.variables === id}
                    onClick={() => remove.mutate(id)}
                  >
                    Remove
                  </Button>
                </AnnouncementBanner>
              ))}
            </>
          )}
        </Listed>
      </section>
    </>
  );
}
