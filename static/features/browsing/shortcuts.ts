import { section } from '../../page/commands';

export const BROWSING = {
  ...section('Move around', {
    previousRow: { label: 'Previous row', keys: ['ArrowUp'] },
    nextRow: { label: 'Next row', keys: ['ArrowDown'] },
    previousPage: { label: 'Up a screen', keys: ['PageUp'] },
    nextPage: { label: 'Down a screen', keys: ['PageDown'] },
    firstRow: { label: 'First row', keys: ['Home', 'Mod+Home'] },
    lastRow: { label: 'Last row', keys: ['End', 'Mod+End'] },
  }),
  ...section('Expand and open', {
    expand: { label: 'Expand, or next column', keys: ['ArrowRight'], scope: 'tree' },
    collapse: { label: 'Collapse, or go to the parent', keys: ['ArrowLeft'], scope: 'tree' },
    expandAll: { label: 'Expand all', keys: ['+', '*', '='] },
    collapseAll: { label: 'Collapse all', keys: ['-'] },
    showLevels: { label: 'Expand to a level', keys: [...'123456789'], isRange: true },
    open: { label: 'Open the issue or folder', keys: ['O', 'Enter'], menu: ['row', 1], onDoubleClick: true },
  }),
  ...section('Select', {
    toggleRow: { label: 'Select or deselect the row', keys: ['Space', 'Mod+Space'] },
    extendUp: { label: 'Select upwards', keys: ['Shift+ArrowUp'] },
    extendDown: { label: 'Select downwards', keys: ['Shift+ArrowDown'] },
    extendToFirst: { label: 'Select to the first row', keys: ['Shift+Home'] },
    extendToLast: { label: 'Select to the last row', keys: ['Shift+End'] },
    cursorUp: { label: 'Go up, keeping the selection', keys: ['Mod+ArrowUp'] },
    cursorDown: { label: 'Go down, keeping the selection', keys: ['Mod+ArrowDown'] },
    selectAll: { label: 'Select all', keys: ['Mod+A'] },
    deselect: { label: 'Cancel a cut, or select nothing', keys: ['Escape'] },
  }),
};
