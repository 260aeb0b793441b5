import Select from '@atlaskit/select/default';
import { type ReactElement, useState } from 'react';
import type { ScreenField } from '../../../src/contract/editing';
import type { Ref } from '../../../src/contract/issues';
import { errorMessage } from '../../client/error-message';
import { PersonLabel } from '../../ui/person-label';
import { Picture } from '../../ui/picture';
import { StatusLozenge } from '../../ui/status-lozenge';
import { asOption } from './drafts';
import styles from './editing.module.css';
import { useMenuRoom } from './use-menu-room';
import { matching, type Scope, useOptions } from './use-options';

const NONE = '';

function OptionLabel({ field, option }: { field: ScreenField; option: Ref }): ReactElement {
  if (option.id === NONE)
    return field.id === 'assignee' ? <PersonLabel person={undefined} /> : <>{option.name}</>;
  if (field.type === 'user') return <PersonLabel person={option} />;
  if (field.type === 'status') return <StatusLozenge status={option} />;
  return (
    <span className={styles.option}>
      <Picture src={option.icon} alt="" width={16} height={16} fallback={<></>} />
      {option.key ? `${option.name} (${option.key})` : option.name}
    </span>
  );
}

interface Props {
  id: string;
  field: ScreenField;
  scope: Scope;
  picked: Ref[];
  onChange: (picked: Ref[]) => void;
  autoFocus?: boolean;
  /** The list is all there is to the editor: it opens at once, and Escape ends them both. */
  startsOpen?: boolean;
}

export function OptionPicker(props: Props): ReactElement {
  const { id, field, scope, picked, onChange, startsOpen = false, ...input } = props;
  const [typed, setTyped] = useState('');
  const [isOpen, setOpen] = useState(startsOpen);
  const { options, isLoading, error } = useOptions(field, scope, typed, isOpen);

  const menuRoom = useMenuRoom(id, isOpen);

  const none = { id: NONE, name: field.id === 'assignee' ? 'Unassigned' : 'None' };
  // The list opens on the present value, so that Enter alone changes nothing. When searched options arrive, it goes
  // to its first line, so that is where the value must be.
  const first = picked.filter((one) => !field.options?.some((option) => option.id === one.id));
  const clearing = field.multiple || field.required ? [] : [none];
  const leading = field.multiple || typed ? [] : [...first, ...clearing];
  const trailing = typed && !isLoading ? matching(clearing, typed) : [];
  const others = options.filter((option) => !leading.some((one) => one.id === option.id));

  return (
    <Select<Ref, boolean>
      {...input}
      inputId={id}
      isMulti={field.multiple}
      isClearable={false}
      options={[...leading, ...others, ...trailing]}
      value={picked}
      onChange={(now) => onChange([now ?? []].flat().filter((option) => option.id !== NONE))}
      inputValue={typed}
      onInputChange={(text, { action }) => {
        // A label that was typed and left is meant, even without Enter.
        const label = action === 'input-blur' && field.type === 'labels' ? typed.trim() : '';
        if (label && !picked.some(({ name }) => name === label)) onChange([...picked, asOption(label)]);
        setTyped(text);
      }}
      onKeyDown={(event) => {
        // With nothing to pick yet, Enter would submit the form without what was typed.
        if (event.key === 'Enter' && typed && options.length + trailing.length === 0) event.preventDefault();
      }}
      isLoading={isLoading}
      menuIsOpen={isOpen}
      onMenuOpen={() => setOpen(true)}
      onMenuClose={() => setOpen(false)}
      menuPosition="fixed"
      {...menuRoom}
      filterOption={null}
      tabSelectsValue={false}
      shouldPreventEscapePropagation={!startsOpen}
      placeholder={field.options ? 'Choose' : 'Type to search'}
      getOptionValue={(option) => option.id}
      getOptionLabel={({ name }) => name}
      formatOptionLabel={(option) => <OptionLabel field={field} option={option} />}
      loadingMessage={() => 'Searching…'}
      noOptionsMessage={() => (error ? errorMessage(error) : typed ? 'No matches' : 'Nothing to choose from')}
    />
  );
}
