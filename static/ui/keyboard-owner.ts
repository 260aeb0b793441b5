import { closest } from './closest';

const TYPING = 'input:not([type="checkbox"]), textarea, [contenteditable="true"]';
const LAYER = '[aria-modal="true"], [role="menu"]';

export const takesText = (target: EventTarget | null): boolean => closest(target, TYPING) !== null;

/** Whether keys are meant for a field, a dialog or a menu rather than for the page. */
export const isBusy = (target: EventTarget | null): boolean =>
  takesText(target) || document.querySelector(LAYER) !== null;

/** What browsers report for a key that an input method took. Safari ends the composition before it reports the last key. */
const TAKEN_BY_IME = 229;

/** Keys pressed while text is being composed belong to the input method, so no other listener hears of them. */
export function guardComposition(): void {
  const guard = (event: KeyboardEvent): void => {
    if (event.isComposing || event.keyCode === TAKEN_BY_IME) event.stopImmediatePropagation();
  };
  window.addEventListener('keydown', guard, true);
}
