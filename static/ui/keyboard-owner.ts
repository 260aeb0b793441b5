import { closest } from './closest';

const TYPING = 'input:not([type="checkbox"]), textarea, [contenteditable="true"]';
const LAYER = '[aria-modal="true"], [role="menu"]';

export const takesText = (target: EventTarget | null): boolean => closest(target, TYPING) !== null;

/** Whether keys are meant for a field, a dialog or a menu rather than for the page. */
export const isBusy = (target: EventTarget | null): boolean =>
  takesText(target) || document.querySelector(LAYER) !== null;
