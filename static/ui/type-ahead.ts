import { useLayoutEffect } from 'react';
import { takesText } from './keyboard-owner';

/** How long the field that was waited for has to take the keyboard. */
const HANDOVER_FRAMES = 10;

/** One wait may follow another, as for an editor's code and then for Jira, so they share what was typed. */
const held = { waits: 0, text: '' };

function end(): void {
  window.removeEventListener('keydown', hold, true);
  const { text } = held;
  held.text = '';
  // Unlike setting a value, this replaces the selection and raises the events that typing would.
  if (text && takesText(document.activeElement)) document.execCommand('insertText', false, text);
}

const hasArrived = (): boolean =>
  held.waits === 0 &&
  Boolean(document.activeElement?.closest('[role="dialog"], [role="menu"]')) &&
  (held.text === '' || takesText(document.activeElement));

function hold(event: KeyboardEvent): void {
  if (hasArrived()) return end();
  if (event.key === 'Escape') held.text = '';
  if (event.ctrlKey || event.metaKey || /^(Escape|F\d+)$/.test(event.key)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (event.key === 'Backspace') held.text = held.text.replace(/.$/u, '');
  else if ([...event.key].length === 1) held.text += event.key;
}

function handOver(frames: number): void {
  if (held.waits > 0) return;
  if (frames === 0 || hasArrived()) end();
  else requestAnimationFrame(() => handOver(frames - 1));
}

/**
 * Stands in for a field that is still on its way. Keys pressed meanwhile run no shortcut, and their text goes into the
 * field that takes the keyboard next. Enter is dropped: nothing is saved unseen.
 */
export function TypeAhead(): null {
  useLayoutEffect(() => {
    held.waits++;
    window.addEventListener('keydown', hold, true);
    return () => {
      held.waits--;
      requestAnimationFrame(() => handOver(held.text ? HANDOVER_FRAMES : 0));
    };
  }, []);
  return null;
}
