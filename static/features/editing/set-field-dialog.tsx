import { Checkbox } from '@atlaskit/checkbox/checkbox';
import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useState } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue } from '../../../src/contract/issues';
import { errorMessage } from '../../client/error-message';
import type { LensClient } from '../../client/lens-client';
import { counted } from '../../ui/counted';
import { asRef } from '../../ui/field-values';
import { Loading } from '../../ui/loading';
import { TypeAhead } from '../../ui/type-ahead';
import { BulkDialog } from './bulk-dialog';
import { type Draft, type Drafts, readDraft, readDrafts } from './drafts';
import { FieldEditor, ScreenEditors } from './field-editor';
import { choice } from './screens';
import { useBulkFields } from './use-bulk-fields';

interface Props {
  client: LensClient;
  issues: Issue[];
  columns: FieldInfo[];
  onClose: () => void;
}

export default function SetFieldDialog({ client, issues, columns, onClose }: Props): ReactElement {
  const { fields, transitions, isLoading, error } = useBulkFields(client.lensId, issues, columns);
  const [chosen, setChosen] = useState<Draft>([]);
  const [draft, setDraft] = useState<Draft>();
  const [screen, setScreen] = useState<Drafts>({});
  const [clears, setClears] = useState(false);
  const [isChecked, setChecked] = useState(false);
  const shared = { scope: { lensId: client.lensId, issueId: issues[0]?.id }, isChecked };

  const field = fields.find(({ id }) => typeof chosen !== 'string' && id === chosen[0]?.id);
  // Clearing has to be asked for: an editor left empty must not wipe the field on every issue.
  const toFill = field && !clears ? { ...field, required: true } : undefined;
  const value = toFill ? readDraft(toFill, draft).value : null;
  const status = field?.id === 'status' ? asRef(value ?? undefined) : undefined;
  const asked = transitions.find(({ to }) => to.name === status?.name)?.fields ?? [];
  const preview =
    field && value !== undefined
      ? { field, edits: issues.map((issue) => ({ issue, value, expected: issue.fields[field.id] ?? null })) }
      : undefined;
  const names = fields.map(({ id, name }) => ({ id, name }));

  return (
    <BulkDialog
      title={`Set a field on ${counted(issues.length, 'issue')}`}
      client={client}
      count={issues.length}
      preview={preview}
      confirm={() => {
        setChecked(true);
        const values = readDrafts(asked, screen);
        return values && { screen: values };
      }}
      onClose={onClose}
    >
      {isLoading ? (
        <>
          <TypeAhead />
          <Loading label="Asking Jira what you can change" />
        </>
      ) : fields.length === 0 ? (
        <SectionMessage appearance="warning">
          {error ? errorMessage(error) : 'Jira does not let you change this view’s fields on these issues.'}
        </SectionMessage>
      ) : (
        <FieldEditor
          {...shared}
          autoFocus
          field={choice('field', 'Field', names)}
          hint="To set another field, add it to the view as a column."
          draft={chosen}
          onChange={(now) => {
            setChosen(now);
            setDraft(undefined);
            setClears(false);
            setChecked(false);
          }}
        />
      )}
      {toFill && (
        <FieldEditor {...shared} key={toFill.id} autoFocus field={toFill} draft={draft} onChange={setDraft} />
      )}
      {field && !field.required && (
        <Checkbox
          label={`Clear ${field.name} instead`}
          isChecked={clears}
          onChange={({ currentTarget }) => setClears(currentTarget.checked)}
        />
      )}
      <ScreenEditors {...shared} fields={asked} drafts={screen} onChange={setScreen} />
    </BulkDialog>
  );
}
