import Textfield from '@atlaskit/textfield/text-field';
import { type ComponentProps, type ReactElement, useRef } from 'react';
import { toWallClock } from '../../src/core/issues/wall-clock';
import styles from './date-field.module.css';
import { timeZone } from './dates';
import { readTyped, writeWallClock } from './typed-values';

interface Props extends Omit<ComponentProps<typeof Textfield>, 'type' | 'value' | 'onChange' | 'ref'> {
  type: 'date' | 'datetime';
  text: string;
  onChange: (text: string) => void;
}

/** The browser's date input goes by the browser's locale and not by Jira's, so only its calendar is used. */
export function DateField({ type, text, onChange, ...rest }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const value = String(readTyped({ type }, text) ?? '');
  const calendar = (
    <input
      type={type === 'date' ? 'date' : 'datetime-local'}
      aria-label="Pick from a calendar"
      tabIndex={-1}
      className={styles.calendar}
      disabled={rest.isDisabled}
      value={type === 'date' || value === '' ? value : toWallClock(value, timeZone())}
      onChange={({ currentTarget }) => {
        onChange(writeWallClock(currentTarget.value));
        if (type === 'date') input.current?.focus();
      }}
    />
  );
  return (
    <Textfield
      {...rest}
      ref={input}
      autoComplete="off"
      value={text}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
      elemAfterInput={calendar}
    />
  );
}
