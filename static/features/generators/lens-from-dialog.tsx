import Button from '@atlaskit/button/default/button';
import Textfield from '@atlaskit/textfield/text-field';
import { type ReactElement, useState } from 'react';
import type { LensSource, Purpose, SourceType } from '../../../src/contract/generators';
import { newId } from '../../../src/contract/ids';
import { invoke } from '../../forge/bridge';
import { openNewLens } from '../../forge/lens-lists';
import { Field } from '../../ui/field';
import { FormDialog } from '../../ui/form-dialog';
import { nameProblem } from '../../ui/text-problems';
import { ChoiceCards } from './choice-cards';
import styles from './generators.module.css';
import { JqlField } from './jql-field';
import { ScopeChoice } from './scope-choice';
import { SOURCE_NAMES, SourcePicker } from './source-picker';

type Start = SourceType | 'jql';

const STARTS = Object.entries({ ...SOURCE_NAMES, jql: 'JQL' }) as [Start, string][];

const PURPOSES: { value: Purpose; label: string; note: string }[] = [
  { value: 'roadmap', label: 'Roadmap', note: 'Parents first, with their progress' },
  { value: 'backlog', label: 'Backlog by sprint', note: 'Each sprint’s issues, in Rank order' },
  { value: 'workload', label: 'Workload by person', note: 'What each assignee has to do' },
  { value: 'release', label: 'Release', note: 'What goes into each fix version' },
];

interface Draft {
  start: Start;
  source?: LensSource;
  jql: string;
  unfinished: boolean;
  purpose: Purpose;
  /** Until one is typed, the source's own serves. */
  name?: string;
  /** The same until the draft is edited, so that sending it again after a lost answer makes no second lens. */
  requestId: string;
}

export default function LensFromDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [draft, setDraft] = useState<Draft>(() => ({
    start: 'project',
    jql: '',
    unfinished: true,
    purpose: 'roadmap',
    requestId: newId(),
  }));
  const [tried, setTried] = useState(false);
  const edit = (change: Partial<Draft>): void => setDraft({ ...draft, ...change, requestId: newId() });
  const { start, source, unfinished, purpose, requestId } = draft;
  const jql = start === 'jql' ? draft.jql.trim() : (source?.jql ?? '');
  const name = draft.name ?? source?.name ?? '';
  const missing = start === 'jql' ? 'Enter a query.' : `Choose a ${start}.`;
  const problem = tried && jql === '' ? missing : undefined;

  const submit = async (): Promise<void> => {
    setTried(true);
    if (jql === '' || nameProblem(name)) return;
    const { id } = await invoke('createLensFrom', { name, jql, unfinished, purpose, requestId });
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
      <ScopeChoice jql={jql} unfinished={unfinished} onChange={(only) => edit({ unfinished: only })} />
      <ChoiceCards
        legend="Starting point"
        cards={PURPOSES}
        value={purpose}
        onChange={(one) => edit({ purpose: one })}
      />
    </FormDialog>
  );
}
