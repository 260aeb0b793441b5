import IconButton from '@atlaskit/button/icon/button';
import CrossIcon from '@atlaskit/icon/core/cross';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import { invoke } from '../../forge/bridge';
import { showError } from '../../ui/flags';
import { AnnouncementBanner } from './announcement-banner';
import styles from './announcements.module.css';

/** The page neither waits for the announcements nor fails with them. */
export function WithAnnouncements({ children }: { children: ReactNode }): ReactElement {
  const [dismissed, setDismissed] = useState<string[]>([]);
  const { data } = useQuery({
    queryKey: ['announcements'],
    queryFn: () => invoke('listAnnouncements', {}),
    staleTime: Infinity,
  });
  const { mutate: dismiss } = useMutation({
    // One at a time, as each rewrites the person's whole list.
    scope: { id: 'dismiss-announcement' },
    mutationFn: (id: string) => invoke('dismissAnnouncement', { id }),
    onMutate: (id) => setDismissed((ids) => [...ids, id]),
    onError: (error, id) => {
      setDismissed((ids) => ids.filter((one) => one !== id));
      showError(error, 'Could not dismiss the announcement');
    },
  });
  const shown = data?.announcements.filter(({ id }) => !dismissed.includes(id)) ?? [];

  return (
    <div className={styles.frame}>
      {shown.length > 0 && (
        <section aria-label="Announcements" className={styles.banners}>
          {shown.map(({ id, message, tone }) => (
            <AnnouncementBanner key={id} message={message} tone={tone}>
              <IconButton
                appearance="subtle"
                spacing="compact"
                icon={CrossIcon}
                label="Dismiss announcement"
                onClick={() => dismiss(id)}
              />
            </AnnouncementBanner>
          ))}
        </section>
      )}
      <div className={styles.page}>{children}</div>
    </div>
  );
}
