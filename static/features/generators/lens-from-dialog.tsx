import Button from '@atlaskit/button/default/button';
import Textfield from '@atlaskit/textfield/text-field';
import { type ReactElement, useState } from 'react';
import type { LensSource, SourceType } from '../../../src/contract/generators';
import { newId } from '../../../src/contract/ids';
import { invoke } from '../../forge/bridge';
import { openNewLens } from '../../forge/lens-lists';
import { Field } from '../../ui/field';
import { FormDialog } from '../../ui/form-dialog';
import { nameProblem } from '../../ui/text-problems';
import styles from './generators.module.css';
import { JqlField } from './jql-field';
import { SOURCE_NAMES, SourcePicker } from './source-picker';

type Start = SourceType | 'jql';

const STARTS = Object.entries({ ...SOURCE_NAMES, jql: 'JQL' }) as [Start, string][];

interface Draft {
  start: Start;
  source?: LensSource;
  jql: string;
  /** Until one is typed, the source's own serves. */
  name?: string;
  /** The same until the draft is edited, so that sending it again after a lost answer makes no second lens. */
  requestId: string;
}

export default function LensFromDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [draft, setDraft] = useState<Draft>(() => ({ start: 'project', jql: '', requestId: newId() }));
  const [tried, setTried] = useState(false);
  const edit = (change: Partial<Draft>): void => setDraft({ ...draft, ...change, requestId: newId() });
  const { start, source, requestId } = draft;
  const jql = start === 'jql' ? draft.jql.trim() : (source?.jql ?? '');
  const name = draft.name ?? source?.name ?? '';
  const missing = start === 'jql' ? 'Enter a query.' : `Choose a ${start}.`;
  const problem = tried && jql === '' ? missing : undefined;

  const submit = async (): Promise<void> => {
    setTried(true);
    if (jql === '' || nameProblem(name)) return;
    const { id } = await invoke('createLensFrom', { name, jql, requestId });
    openNewLens(id);
  };

  return (
    <FormDialog
      title="Create a lens from Jira"
      submitLabel="Create"
      width="medium"
      onSubmit={submit}
      onClose={onClose}
    >
      <p className={styles.note}>
        Lens looks at how the issues are organised, by parents or by links, and sets up generators that build
        the tree and keep it current.
      </p>
      <div role="group" aria-label="Start from" className={styles.sources}>
        {STARTS.map(([one, label]) => (
          <Button
            key={one}
            isSelected={one === start}
            aria-pressed={one === start}
            onClick={() => {
              setTried(false);
              if (one !== start) edit({ start: one, source: undefined });
            }}
          >
            {label}
          </Button>
        ))}
      </div>
      {start === 'jql' ? (
        <JqlField autoFocus value={draft.jql} problem={problem} onChange={(text) => edit({ jql: text })} />
      ) : (
        <SourcePicker
          autoFocus
          key={start}
          type={start}
          value={source}
          problem={problem}
          onChange={(picked) => edit({ source: picked })}
        />
      )}
      <Field label="Name" isRequired problem={tried ? nameProblem(name) : undefined}>
        {(input) => (
          <Textfield
            {...input}
            autoComplete="off"
            value={name}
            onChange={({ currentTarget }) => edit({ name: currentTarget.value })}
          />
        )}
      </Field>
    </FormDialog>
  );
}
