import Button from '@atlaskit/button/default/button';
import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useState } from 'react';
import type { CellEditProps } from './cell-edit';
import { type Draft, isSameDraft, isTyped, readDraft, readDrafts, toDraft, valueInWords } from './drafts';
import styles from './editing.module.css';
import { FieldEditor, ScreenEditors } from './field-editor';
import { type CellField, transitionFor } from './use-cell-field';
import { usePressOutside } from './use-press-outside';

export function CellForm(props: CellEditProps & CellField): ReactElement {
  const { lensId, edit, field, value: shown, transitions, onSave, onClose } = props;
  const { issue, refused } = edit;
  const [first] = useState(() => refused?.draft ?? toDraft(field, shown));
  const [draft, setDraft] = useState(first);
  const [screen, setScreen] = useState(refused?.screen ?? {});
  const [isChecked, setChecked] = useState(false);
  const scope = { lensId, issueId: issue.id };
  const conflict = refused?.refusal?.code === 'CONFLICT' ? { theirs: refused.before ?? null } : undefined;
  const asked = transitionFor(transitions, draft)?.fields ?? [];
  const savesOnPick = !isTyped(field) && !field.multiple && !refused;

  const save = (now: Draft): boolean => {
    if (!refused && isSameDraft(now, first)) {
      onClose();
      return true;
    }
    const transition = transitionFor(transitions, now);
    const { value } = readDraft(field, now);
    const values = readDrafts(transition?.fields ?? [], screen);
    setChecked(true);
    if (value === undefined || !values) return false;
    const seen = refused ? refused.expected : shown;
    // Their sprint comes without the closed ones, so it could never be found unchanged.
    const expected = !conflict ? seen : field.type === 'sprint' ? undefined : conflict.theirs;
    const edits = [{ issue, value: transition?.to ?? value, expected }];
    onSave({ field: field.id, edits, transitionId: transition?.id, screen: values }, { draft: now, screen });
    return true;
  };

  usePressOutside((event) => {
    // Only a deliberate save tries again or overwrites.
    if (refused && (conflict || isSameDraft(draft, first))) onClose();
    else if (!save(draft)) event.preventDefault();
  });

  return (
    <form
      noValidate
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        save(draft);
      }}
      onKeyDown={({ key, ctrlKey, metaKey, defaultPrevented, target }) => {
        if (
          key === 'Enter' &&
          (ctrlKey || metaKey) &&
          !defaultPrevented &&
          target instanceof HTMLTextAreaElement
        )
          save(draft);
      }}
    >
      {refused && (
        <div role="alert" className={styles.reason}>
          <SectionMessage appearance={conflict ? 'warning' : 'error'}>
            {conflict
              ? `Someone else has changed this on ${issue.key} to “${valueInWords(field, conflict.theirs)}”. Overwrite it with yours?`
              : `${issue.key} was not changed. ${refused.refusal?.error}`}
          </SectionMessage>
        </div>
      )}
      <FieldEditor
        field={field}
        scope={scope}
        draft={draft}
        isChecked={isChecked}
        // A conflict comes unasked, so no key that was meant for the grid may settle it.
        autoFocus={!conflict}
        startsOpen={savesOnPick}
        onChange={(now) => {
          setDraft(now);
          if (savesOnPick && !transitionFor(transitions, now)?.fields.length) save(now);
        }}
      />
      <ScreenEditors
        fields={asked}
        scope={scope}
        drafts={screen}
        isChecked={isChecked}
        autoFocus={!refused}
        onChange={setScreen}
      />
      {(!savesOnPick || asked.length > 0) && (
        <div className={styles.buttons}>
          <Button appearance="subtle" onClick={onClose}>
            {conflict ? 'Keep theirs' : 'Cancel'}
          </Button>
          <Button type="submit" appearance={conflict ? 'warning' : 'primary'}>
            {conflict ? 'Overwrite' : 'Save'}
          </Button>
        </div>
      )}
    </form>
  );
}
