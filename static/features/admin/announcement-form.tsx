import Button from '@atlaskit/button/default/button';
import { Checkbox } from '@atlaskit/checkbox/checkbox';
import TextArea from '@atlaskit/textarea/text-area';
import { useMutation } from '@tanstack/react-query';
import { type FormEvent, type ReactElement, useState } from 'react';
import type { Announcement } from '../../../src/contract/admin';
import { newId } from '../../../src/contract/ids';
import { MAX_ANNOUNCEMENT_LENGTH } from '../../../src/contract/limits';
import { invoke } from '../../forge/bridge';
import { Field } from '../../ui/field';
import { showError, showSuccess } from '../../ui/flags';
import { lengthProblem } from '../../ui/text-problems';
import { AnnouncementBanner } from '../announcements/announcement-banner';
import { postedQuery, thenReload } from './admin-queries';
import styles from './admin.module.css';

/** `requestId` stays until the draft is edited, so that sending it again after a lost answer posts it once. */
type Draft = Pick<Announcement, 'message' | 'tone'> & { requestId: string };

const emptyDraft = (): Draft => ({ message: '', tone: 'information', requestId: newId() });

export function AnnouncementForm(): ReactElement {
  const [draft, setDraft] = useState(emptyDraft);
  const [tried, setTried] = useState(false);
  const edit = (change: Partial<Draft>): void => setDraft({ ...draft, ...change, requestId: newId() });
  const message = draft.message.trim();
  const problem = message ? lengthProblem(message, MAX_ANNOUNCEMENT_LENGTH) : 'Enter a message.';

  const post = useMutation({
    mutationFn: () => thenReload(invoke('postAnnouncement', { ...draft, message }), postedQuery),
    onSuccess: () => {
      setDraft(emptyDraft());
      showSuccess('Posted the announcement');
    },
    onError: (error) => showError(error, 'Could not post the announcement'),
  });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setTried(problem !== undefined);
    if (!problem && !post.isPending) post.mutate();
  };

  return (
    <form noValidate className={styles.form} onSubmit={submit}>
      <h2>Post an announcement</h2>
      <Field
        label="Message"
        isRequired
        hint="Plain text. Everyone sees it at the top of Lens until they dismiss it."
        problem={tried || message ? problem : undefined}
      >
        {(input) => (
          <TextArea
            {...input}
            minimumRows={3}
            value={draft.message}
            onChange={(event) => edit({ message: event.currentTarget.value })}
          />
        )}
      </Field>
      <Checkbox
        label="Show it as a warning"
        isChecked={draft.tone === 'warning'}
        onChange={(event) => edit({ tone: event.currentTarget.checked ? 'warning' : 'information' })}
      />
      {message && (
        <section aria-label="Preview">
          <h3>Preview</h3>
          <AnnouncementBanner message={message} tone={draft.tone} />
        </section>
      )}
      <div>
        <Button type="submit" appearance="primary" isLoading={post.isPending}>
          Post
        </Button>
      </div>
    </form>
  );
}
