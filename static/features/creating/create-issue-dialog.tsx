import { Checkbox } from '@atlaskit/checkbox/checkbox';
import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useState } from 'react';
import type { Result } from '../../../src/contract/calls';
import type { ScreenField } from '../../../src/contract/editing';
import { hasCode } from '../../../src/contract/errors';
import { newId } from '../../../src/contract/ids';
import type { Ref } from '../../../src/contract/issues';
import { pause } from '../../../src/contract/time';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { FormDialog } from '../../ui/form-dialog';
import { useIsMounted } from '../../ui/use-is-mounted';
import { useLatest } from '../../ui/use-latest';
import { type Draft, type Drafts, readDraft, readDrafts } from '../editing/drafts';
import { FieldEditor, ScreenEditors } from '../editing/field-editor';
import type { Birthplace } from './birthplace';
import { choice } from '../editing/screens';
import { useCreateScreen } from './use-create-screen';

const SUMMARY: ScreenField = {
  id: 'summary',
  name: 'Summary',
  type: 'text',
  multiple: false,
  required: true,
};
const NO_ROW = 'Rows here come from a generator, so the issue will show only if the generator finds it.';

interface Props {
  lensId: string;
  at: Birthplace;
  onCreated: (created: Result<'createIssue'>) => Promise<void>;
  onClose: () => void;
}

export default function CreateIssueDialog({ lensId, at, onCreated, onClose }: Props): ReactElement {
  const { place, parent } = at;
  const [requestId, setRequestId] = useState(newId);
  const [picked, setPicked] = useState<{ project?: Ref; type?: Ref }>({});
  const [summary, setSummary] = useState<Draft>('');
  const [drafts, setDrafts] = useState<Drafts>({});
  const [wantsParent, setWantsParent] = useState(!place);
  const [isChecked, setChecked] = useState(false);
  const { project, types, type, fields, isLoading, error } = useCreateScreen(lensId, at, picked);
  const shared = { scope: { lensId, projectId: project?.id }, isChecked };
  const hasParent = wantsParent || type?.subtask === true;

  const create = async (): Promise<void> => {
    setChecked(true);
    const { value } = readDraft(SUMMARY, summary);
    const screen = fields && readDrafts(fields, drafts);
    if (!project || !type || !screen || typeof value !== 'string') return;
    const issue = { projectId: project.id, typeId: type.id, summary: value, screen };
    const parentIssueId = hasParent ? parent?.id : undefined;
    try {
      await onCreated(await invoke('createIssue', { ...issue, lensId, requestId, parentIssueId, place }));
    } catch (failure) {
      // The person has now been told to look in Jira first, so another try is meant as another issue.
      if (hasCode(failure, 'CONFLICT')) setRequestId(newId());
      throw failure;
    }
  };

  // Enter may come before Jira has said which fields it needs.
  const latest = useLatest({ isLoading, create });
  const isMounted = useIsMounted();
  const createOnceLoaded = async (): Promise<void> => {
    while (isMounted.current && latest.current.isLoading) await pause(50);
    if (isMounted.current) await latest.current.create();
  };

  const picker = (name: 'project' | 'type', field: ScreenField, value: Ref | undefined): ReactElement => (
    <FieldEditor
      {...shared}
      field={field}
      draft={value && [value]}
      onChange={([one]) => typeof one === 'object' && setPicked({ ...picked, [name]: one })}
    />
  );

  return (
    <FormDialog
      title="Create issue"
      submitLabel="Create"
      width="medium"
      onSubmit={createOnceLoaded}
      onClose={onClose}
    >
      <p>{place ? `The issue is created in Jira and added ${at.destination}.` : NO_ROW}</p>
      {error && <SectionMessage appearance="error">{errorMessage(error)}</SectionMessage>}
      <FieldEditor {...shared} autoFocus field={SUMMARY} draft={summary} onChange={setSummary} />
      {picker('project', choice('project', 'Project'), project)}
      {picker('type', choice('issuetype', 'Issue type', types), type)}
      <ScreenEditors {...shared} fields={fields ?? []} drafts={drafts} onChange={setDrafts} />
      {parent && (
        <Checkbox
          label={`Make ${parent.key} its parent in Jira`}
          isChecked={hasParent}
          isDisabled={type?.subtask}
          onChange={({ currentTarget }) => setWantsParent(currentTarget.checked)}
        />
      )}
    </FormDialog>
  );
}
