import SectionMessage from '@atlaskit/section-message/message';
import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import type { Created, ScreenField } from '../../../src/contract/editing';
import { LensError } from '../../../src/contract/errors';
import type { Issue, Ref } from '../../../src/contract/issues';
import { pause } from '../../../src/contract/time';
import type { FieldLookup } from '../../../src/core/views/view-fields';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { FormDialog } from '../../ui/form-dialog';
import { useIsMounted } from '../../ui/use-is-mounted';
import { useLatest } from '../../ui/use-latest';
import { type Draft, type Drafts, readDraft, readDrafts } from '../editing/drafts';
import { FieldEditor, ScreenEditors } from '../editing/field-editor';
import { choice } from '../editing/screens';
import { birthInWords } from './birth-words';
import type { Birthplace } from './birthplace';
import { inheritanceAt } from './inheritance';
import { LineList } from './line-list';
import { fieldsOf, requestFor, type Settings } from './new-issue';
import { PARENT, RelationChoice } from './relation-choice';
import { useCreateScreen } from './use-create-screen';
import { type Send, useLines } from './use-lines';

const SUMMARY: ScreenField = {
  id: 'summary',
  name: 'Summary',
  type: 'text',
  multiple: false,
  required: true,
};
const NEXT_HINT = 'Enter creates it and starts the next one. Enter on an empty line closes this.';
const INCOMPLETE = 'Fill in the required fields below, then try again.';

interface Props {
  lensId: string;
  at: Birthplace;
  fieldById: FieldLookup;
  /** `via` is the extender that will hold it. */
  onCreated: (created: Created, fields: Issue['fields'], via?: number) => Promise<void>;
  onClose: () => void;
}

export default function CreateIssueDialog({
  lensId,
  at,
  fieldById,
  onCreated,
  onClose,
}: Props): ReactElement {
  const { place, folder, seat, parent, relations } = at;
  const inherited = inheritanceAt(at, fieldById);
  const [picked, setPicked] = useState({ project: inherited.project, type: inherited.type });
  const [summary, setSummary] = useState<Draft>(folder?.name ?? '');
  const [drafts, setDrafts] = useState<Drafts>({});
  const [chosen, setChosen] = useState(relations[0] ?? (place || folder || seat ? undefined : PARENT));
  const [isChecked, setChecked] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const { lines, add, retry, allMade, discard } = useLines();
  const mustBeChild = chosen?.type === 'parent' && !place && !folder;
  const {
    project,
    types,
    type,
    fields: required,
    isLoading,
    error,
  } = useCreateScreen(lensId, at, picked, mustBeChild);
  const fields = required?.filter(({ id }) => !(id in inherited.fields));
  const relation = chosen ?? (type?.subtask ? PARENT : undefined);
  const screen = fields && readDrafts(fields, drafts);
  const settings: Settings | undefined = project && type && screen && { project, type, screen, relation };

  // Enter may come before Jira has said which fields it needs.
  const latest = useLatest({ isLoading, settings });
  const isMounted = useIsMounted();
  const send: Send = async ({ summary, requestId }) => {
    while (!settings && isMounted.current && latest.current.isLoading) await pause(50);
    const used = settings ?? latest.current.settings;
    if (!used) throw new LensError('INVALID', INCOMPLETE);
    const created = await invoke('createIssue', {
      ...requestFor(at, inherited, used),
      lensId,
      requestId,
      summary,
    });
    await onCreated(created, fieldsOf(inherited, used, summary), used.relation?.via);
    return created.key;
  };

  /** Takes what is typed as the next line. Says whether it could, or else shows what is wrong. */
  const enter = (): boolean => {
    const input = box.current?.querySelector('input');
    const { value } = readDraft(SUMMARY, input?.value);
    const isReady = typeof value === 'string' && (isLoading || settings !== undefined);
    setChecked(!isReady);
    if (!input || !isReady) return false;
    // A folder becomes one issue, so a second try is of the same line.
    const [tried] = folder ? lines : [];
    if (tried) retry({ ...tried, summary: value }, send);
    else add(value, send);
    if (!folder) setSummary((input.value = ''));
    return true;
  };
  const isEmpty = (): boolean => box.current?.querySelector('input')?.value.trim() === '';
  const finish = async (): Promise<void> => {
    const isEntered = (isEmpty() && lines.length > 0) || enter();
    if (isEntered && (await allMade()) && isMounted.current) onClose();
  };
  const startNext = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
    if (folder || isEmpty()) return;
    event.preventDefault();
    enter();
  };

  const shared = { scope: { lensId, projectId: project?.id }, isChecked };
  const picker = (
    name: 'project' | 'type',
    field: ScreenField,
    value: Ref | undefined,
  ): ReactElement | false =>
    !inherited[name] && (
      <FieldEditor
        {...shared}
        field={field}
        draft={value && [value]}
        onChange={([one]) => typeof one === 'object' && setPicked({ ...picked, [name]: one })}
      />
    );

  return (
    <FormDialog
      title={folder ? 'Turn into an issue' : 'Create issue'}
      submitLabel={lines.length > 0 && summary === '' ? 'Done' : 'Create'}
      cancelLabel={lines.length > 0 ? 'Close' : undefined}
      width="medium"
      onSubmit={finish}
      onClose={onClose}
    >
      <p>{birthInWords(at, inherited)}</p>
      {inherited.problem && <SectionMessage appearance="warning">{inherited.problem}</SectionMessage>}
      {error && <SectionMessage appearance="error">{errorMessage(error)}</SectionMessage>}
      <div ref={box} onKeyDown={startNext}>
        <FieldEditor
          {...shared}
          autoFocus
          field={SUMMARY}
          hint={folder ? undefined : NEXT_HINT}
          draft={summary}
          onChange={setSummary}
        />
      </div>
      {lines.length > 0 && (
        <LineList
          lines={lines}
          onRetry={(line) => (folder ? void finish() : retry(line, send))}
          onDiscard={discard}
        />
      )}
      {picker('project', choice('project', 'Project'), project)}
      {picker('type', choice('issuetype', 'Issue type', types), type)}
      <ScreenEditors {...shared} fields={fields ?? []} drafts={drafts} onChange={setDrafts} />
      {parent && (
        <RelationChoice
          aboveKey={parent.key}
          offered={relations}
          value={relation}
          isFixed={type?.subtask === true}
          onChange={setChosen}
        />
      )}
    </FormDialog>
  );
}
