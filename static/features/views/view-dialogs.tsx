import Textfield from '@atlaskit/textfield/text-field';
import { type ReactElement, useRef, useState } from 'react';
import { newId } from '../../../src/contract/ids';
import { invoke } from '../../forge/bridge';
import { navigate } from '../../forge/routing';
import { viewRoute } from '../../forge/view-address';
import { Field } from '../../ui/field';
import { FormDialog } from '../../ui/form-dialog';
import { nameProblem } from '../../ui/text-problems';
import type { ViewDialogProps } from './view-dialog';

interface NameProps {
  title: string;
  submitLabel: string;
  first: string;
  hint?: string;
  onSave: (name: string) => Promise<void>;
  onClose: () => void;
}

function NameDialog({ first, hint, onSave, ...dialog }: NameProps): ReactElement {
  const [name, setName] = useState(first);
  const [tried, setTried] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const problem = nameProblem(name);
  const submit = async (): Promise<void> => {
    setTried(true);
    if (problem) return input.current?.focus();
    await onSave(name.trim());
    dialog.onClose();
  };
  return (
    <FormDialog {...dialog} focusRef={input} onSubmit={submit}>
      <Field label="Name" isRequired hint={hint} problem={tried ? problem : undefined}>
        {(props) => (
          <Textfield
            {...props}
            ref={input}
            value={name}
            onChange={(event) => setName(event.currentTarget.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}

export function CreateViewDialog({ current, loaded: { lens }, onClose }: ViewDialogProps): ReactElement {
  const [requestId] = useState(newId);
  const create = async (name: string): Promise<void> => {
    const { id } = await invoke('createView', { lensId: lens.id, requestId, name, config: current.config });
    // The person's changes have moved to the new view.
    if (current.isChanged) current.reset();
    navigate(viewRoute(lens.id, id));
  };
  const hint = 'It starts as what you see now. Everyone who can open this lens can use it.';
  return (
    <NameDialog
      title="Save as new view"
      submitLabel="Create"
      first=""
      hint={hint}
      onSave={create}
      onClose={onClose}
    />
  );
}

export function RenameViewDialog({ current, loaded, onRefresh, onClose }: ViewDialogProps): ReactElement {
  const { id: viewId, version, name: first } = current.opened;
  const rename = async (name: string): Promise<void> => {
    await invoke('updateView', { lensId: loaded.lens.id, viewId, version, name }).finally(onRefresh);
  };
  return (
    <NameDialog title="Rename view" submitLabel="Rename" first={first} onSave={rename} onClose={onClose} />
  );
}

export function DeleteViewDialog({ current, loaded: { lens }, onClose }: ViewDialogProps): ReactElement {
  // The view on screen changes if someone else deletes this one first.
  const [{ id: viewId, name }] = useState(current.opened);
  const remove = async (): Promise<void> => {
    await current.flush();
    await invoke('deleteView', { lensId: lens.id, viewId });
    navigate(viewRoute(lens.id), { replace: true });
    onClose();
  };
  return (
    <FormDialog
      title="Delete view?"
      submitLabel="Delete"
      appearance="danger"
      onSubmit={remove}
      onClose={onClose}
    >
      <p>
        “{name}” will be deleted for everyone, and cannot be brought back. The lens’s rows stay as they are.
      </p>
    </FormDialog>
  );
}
