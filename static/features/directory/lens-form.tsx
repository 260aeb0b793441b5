import TextArea from '@atlaskit/textarea/text-area';
import Textfield from '@atlaskit/textfield/text-field';
import { type ReactElement, useRef, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import { MAX_DESCRIPTION_LENGTH } from '../../../src/contract/limits';
import { Field } from '../../ui/field';
import { FormDialog } from '../../ui/form-dialog';
import { lengthProblem, nameProblem } from '../../ui/text-problems';

export interface LensDraft {
  name: string;
  description: string;
  /** The same until the draft is edited, so that sending it again after a lost answer makes no second lens. */
  requestId: string;
}

interface Props {
  title: string;
  submitLabel: string;
  /** The first of them gets the focus. */
  fields: ('name' | 'description')[];
  initial?: { name: string; description: string };
  nameHint?: string;
  onSave: (draft: LensDraft) => Promise<void>;
  onClose: () => void;
}

export function LensForm({ fields, initial, nameHint, onSave, ...dialog }: Props): ReactElement {
  const [draft, setDraft] = useState<LensDraft>(() => ({
    name: initial?.name ?? '',
    description: initial?.description ?? '',
    requestId: newId(),
  }));
  const [tried, setTried] = useState(false);
  const nameInput = useRef<HTMLInputElement>(null);
  const descriptionInput = useRef<HTMLTextAreaElement>(null);
  const edit = (change: Partial<LensDraft>): void => setDraft({ ...draft, ...change, requestId: newId() });
  const badName = nameProblem(draft.name);
  const badDescription = lengthProblem(draft.description, MAX_DESCRIPTION_LENGTH);

  const submit = async (): Promise<void> => {
    setTried(true);
    if (badName || badDescription) return (badName ? nameInput : descriptionInput).current?.focus();
    await onSave(draft);
    dialog.onClose();
  };

  return (
    <FormDialog {...dialog} focusRef={fields[0] === 'name' ? nameInput : descriptionInput} onSubmit={submit}>
      {fields.includes('name') && (
        <Field label="Name" isRequired hint={nameHint} problem={tried ? badName : undefined}>
          {(input) => (
            <Textfield
              {...input}
              ref={nameInput}
              autoComplete="off"
              value={draft.name}
              onFocus={(event) => draft.name === initial?.name && event.currentTarget.select()}
              onChange={(event) => edit({ name: event.currentTarget.value })}
            />
          )}
        </Field>
      )}
      {fields.includes('description') && (
        <Field label="Description" problem={badDescription}>
          {(input) => (
            <TextArea
              {...input}
              ref={descriptionInput}
              minimumRows={3}
              maxHeight="200px"
              placeholder="What is this lens for?"
              value={draft.description}
              onChange={(event) => edit({ description: event.currentTarget.value })}
            />
          )}
        </Field>
      )}
    </FormDialog>
  );
}
