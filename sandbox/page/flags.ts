import { element, find } from './element';
import type { Flag } from './frame-data';

const AUTO_DISMISS_MS = 8_000;
const shown = new Map<Flag['id'], HTMLElement>();

export function closeFlag(id: Flag['id']): void {
  shown.get(id)?.remove();
  shown.delete(id);
}

export function showFlag({
  id,
  title = '',
  description = '',
  type,
  isAutoDismiss,
  actions = [],
}: Flag): void {
  closeFlag(id);
  const buttons = [...actions, { text: 'Dismiss', onClick: () => closeFlag(id) }].map(({ text, onClick }) =>
    element('button', { onclick: () => onClick() }, text),
  );
  const flag = element(
    'div',
    { className: `flag ${type}` },
    element('strong', {}, title),
    element('p', {}, description),
    ...buttons,
  );
  shown.set(id, flag);
  find('#flags').append(flag);
  if (isAutoDismiss) setTimeout(() => flag.remove(), AUTO_DISMISS_MS);
}
