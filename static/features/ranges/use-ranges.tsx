import { lazy, useEffect, useMemo, useState } from 'react';
import { LensError } from '../../../src/contract/errors';
import type { Column } from '../../../src/contract/views';
import { issueKeysIn } from '../../../src/core/issues/issue-keys';
import { cellValue } from '../../../src/core/views/cell-values';
import { ROW } from '../../grid/grid-elements';
import { returnToGrid } from '../../grid/return-to-grid';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { closest } from '../../ui/closest';
import { counted } from '../../ui/counted';
import { showError } from '../../ui/flags';
import { isBusy } from '../../ui/keyboard-owner';
import { Lazy } from '../../ui/lazy';
import { useLatest } from '../../ui/use-latest';
import { editableField } from '../editing/editable-fields';
import { hasAllFields } from '../exporting/screen';
import { cellText } from './cell-text';
import type { RangeRequest } from './range-dialog';
import { writeBlock } from './tabbed-text';
import { useColumnSpan } from './use-column-span';

const RangeDialog = lazy(() => import('./range-dialog'));

const shortcuts = section('Cells', {
  widenLeft: { label: 'Select cells to the left', keys: ['Shift+ArrowLeft'] },
  widenRight: { label: 'Select cells to the right', keys: ['Shift+ArrowRight'] },
  copyCells: { label: 'Copy cells', keys: ['Mod+C'], menu: ['clipboard', 5] },
  fillDown: { label: 'Fill down', keys: ['Mod+D'], menu: ['clipboard', 6] },
  clearCells: { label: 'Clear cells', keys: ['Delete', 'Backspace'], menu: ['clipboard', 7] },
});

const STILL_LOADING = 'Fields are still loading. Try again in a moment';
/** The types of field whose values may look like an issue's key. */
const TAKES_KEYS = ['issue', 'text', 'paragraph', 'labels'];

const isOnlyKeys = (text: string): boolean =>
  text
    .trim()
    .split(/[\s,;]+/)
    .every((word) => issueKeysIn(word).length > 0);

/** Cells as in a spreadsheet. It stands after the features whose keys it takes over outside the tree column. */
export function useRanges(page: LensPage): Feature {
  const { view, client, cells: source, canEdit, announce } = page;
  const { all, chosen, widen } = useColumnSpan(view, page.current.config.columns);
  const [request, setRequest] = useState<RangeRequest>();
  const rows = useMemo(() => view.subjects.filter(({ row }) => row.kind !== 'generator'), [view.subjects]);

  const ask = (name: RangeRequest['name'], columns: readonly Column[], text?: string): void => {
    if (!hasAllFields(page)) announce(STILL_LOADING);
    else if (rows.length === 0) announce('Select a cell of an issue first');
    else setRequest({ name, text, range: { rows, columns, allRows: view.shown, allColumns: all, source } });
  };

  const copy = async (): Promise<void> => {
    if (!hasAllFields(page)) return announce(STILL_LOADING);
    const lines = rows.map((node) => chosen.map((column) => cellText(cellValue(column, node, source))));
    try {
      await navigator.clipboard.writeText(writeBlock(lines));
      announce(`Copied ${counted(rows.length * chosen.length, 'cell')}`);
    } catch {
      showError(
        new LensError('FORBIDDEN', 'Your browser kept Lens from the clipboard. Export the rows instead.'),
        'Could not copy the cells',
      );
    }
  };

  /** Issue keys are for adding rows, unless the cell could hold them. */
  const isForCells = (text: string): boolean => {
    const [first] = chosen;
    if (!first) return issueKeysIn(text).length === 0 && /[\t\n]/.test(text.trim());
    return !isOnlyKeys(text) || TAKES_KEYS.includes(editableField(first, source.fieldById)?.type ?? '');
  };
  const onPaste = useLatest((event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isOnRow = closest(document.activeElement, ROW) !== null && !isBusy(document.activeElement);
    if (!canEdit || !isOnRow || text === '' || !isForCells(text)) return;
    event.stopPropagation();
    event.preventDefault();
    ask('paste', chosen.length > 0 ? chosen : all.slice(0, 1), text);
  });
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => onPaste.current(event);
    document.addEventListener('paste', listener, true);
    return () => document.removeEventListener('paste', listener, true);
  }, [onPaste]);

  const close = (): void => {
    setRequest(undefined);
    returnToGrid(view);
  };
  const hasRange = chosen.length > 0 && view.subjects.length > 0;
  return {
    shortcuts,
    commands: {
      widenLeft: commandOn(view.cursorNode, () => widen(-1)),
      widenRight: commandOn(view.cursorNode, () => widen(1)),
      copyCells: {
        // Text that the person has marked is the browser's to copy.
        get enabled() {
          return hasRange && !getSelection()?.toString();
        },
        run: () => void copy(),
      },
      ...(canEdit && {
        fillDown: commandOn(hasRange, () => ask('fill', chosen)),
        clearCells: commandOn(hasRange, () => ask('clearing', chosen)),
      }),
    },
    grid: { rangeColumns: chosen },
    layer: request && (
      <Lazy onFail={close}>
        <RangeDialog client={client} request={request} onClose={close} />
      </Lazy>
    ),
  };
}
