import { LensError } from '../../../src/contract/errors';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import type { Command } from '../../page/commands';
import { counted } from '../../ui/counted';
import { showError, showSuccess } from '../../ui/flags';
import type { Screen } from './export-table';
import { hasAllFields, screenOf, type Shown } from './screen';

async function copy(screen: Screen, nodes: readonly OutlineNode[]): Promise<void> {
  const table = import('./export-table').then(({ exportTable }) => exportTable(screen, nodes));
  // Safari allows a write only during the key press, so the clipboard is handed promises.
  const as = async (type: string, write: 'toTabbedText' | 'toHtml'): Promise<Blob> =>
    new Blob([(await import('./write-text'))[write](await table)], { type });
  try {
    await navigator.clipboard.write([
      new ClipboardItem({
        'text/plain': as('text/plain', 'toTabbedText'),
        'text/html': as('text/html', 'toHtml'),
      }),
    ]);
    showSuccess(`Copied ${counted((await table).rows.length, 'row')}`);
  } catch {
    const refusal = new LensError(
      'FORBIDDEN',
      'Your browser kept Lens from the clipboard. Export the rows instead.',
    );
    showError(refusal, 'Could not copy the rows');
  }
}

export function copyCommand(page: Shown): Command {
  const { subjects } = page.view;
  const wait = (): LensError =>
    new LensError('CONFLICT', 'Their fields are still loading. Try again in a moment.');
  return {
    // Text that the person has marked is the browser's to copy.
    get enabled() {
      return subjects.some(({ row }) => row.kind !== 'generator') && !getSelection()?.toString();
    },
    run: () =>
      hasAllFields(page) ? void copy(screenOf(page), subjects) : showError(wait(), 'Could not copy the rows'),
  };
}
