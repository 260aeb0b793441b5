import SectionMessage from '@atlaskit/section-message/section-message';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { hasCode } from '../../../src/contract/errors';
import { invoke } from '../../forge/bridge';
import { ErrorState } from '../../ui/error-state';
import { FormDialog } from '../../ui/form-dialog';
import { type Kind, KIND_LIST, KINDS } from '../../ui/generator-kinds';
import { Loading } from '../../ui/loading';
import { SelectField } from '../../ui/select-field';
import { ChangedMeanwhile } from './changed-meanwhile';
import { configOf, type Draft, draftOf, type Made, newDraft, problemsOf } from './generator-draft';
import { SETTINGS } from './generator-settings';
import styles from './generators.module.css';

const WITHHELD =
  'This query names something that Jira does not show you, so you cannot read it. A query that you save here replaces it.';

const KIND_CHOICES = KIND_LIST.map(({ kind, label, Icon }) => ({
  value: kind,
  label,
  icon: <Icon label="" />,
}));

interface Props {
  lensId: string;
  /** Of the generator to change. Without it, one is added. */
  rowId: string | undefined;
  kind: Kind;
  /** Ends the sentence "It acts …". */
  scope: string;
  onSave: (made: Made, version?: string) => Promise<void>;
  onClose: () => void;
}

export default function GeneratorDialog({
  lensId,
  rowId,
  kind,
  scope,
  onSave,
  onClose,
}: Props): ReactElement {
  const stored = useQuery({
    queryKey: ['generator', lensId, rowId],
    queryFn: () => invoke('getGenerator', { lensId, rowId: rowId ?? '' }),
    enabled: rowId !== undefined,
    staleTime: Infinity,
    gcTime: 0,
  });
  const [changes, setChanges] = useState<Partial<Draft>>({});
  const [tried, setTried] = useState(false);
  const [overtaken, setOvertaken] = useState(false);
  const start = rowId ? stored.data && draftOf(stored.data) : newDraft(kind);
  const draft = start && { ...start, ...changes };
  const edit = (change: Partial<Draft>): void => setChanges({ ...changes, ...change });

  const submit = async (): Promise<void> => {
    setTried(true);
    const config = draft && configOf(draft);
    if (!config) return;
    const version = stored.data?.version;
    try {
      await onSave({ config, linkLabel: draft.link?.label }, version);
      onClose();
    } catch (error) {
      if (!version || !hasCode(error, 'CONFLICT')) throw error;
      // What this person changed stays in the form, over the settings that are stored now.
      if ((await stored.refetch()).data?.version === version) throw error;
      setOvertaken(true);
    }
  };

  const shownKind = draft?.kind ?? kind;
  const Settings = SETTINGS[shownKind];
  const acts = `${KINDS[shownKind].description}. It acts ${scope}.`;
  const config = stored.data?.config;
  return (
    <FormDialog
      title={rowId ? `Edit generator: ${KINDS[shownKind].label}` : 'Add generator'}
      submitLabel={overtaken ? 'Save mine' : rowId ? 'Save' : 'Add'}
      width="medium"
      onSubmit={submit}
      onClose={onClose}
    >
      {overtaken && stored.data && <ChangedMeanwhile key={stored.data.version} theirs={stored.data} />}
      {rowId ? (
        <p className={styles.note}>{acts}</p>
      ) : (
        <SelectField
          label="Kind"
          hint={acts}
          options={KIND_CHOICES}
          value={KIND_CHOICES.find(({ value }) => value === shownKind)}
          onChange={({ value }) => {
            setTried(false);
            edit({ kind: value });
          }}
        />
      )}
      {config && 'jql' in config && config.jql === '' && <SectionMessage>{WITHHELD}</SectionMessage>}
      {draft && (
        <Settings
          draft={draft}
          problems={tried ? problemsOf(draft) : {}}
          autoFocus={!changes.kind}
          onChange={edit}
        />
      )}
      {!draft && !stored.error && <Loading label="Loading the generator" />}
      {stored.error && (
        <ErrorState error={stored.error} title="The generator could not be loaded" onRetry={stored.refetch} />
      )}
    </FormDialog>
  );
}
