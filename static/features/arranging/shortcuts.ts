import { section } from '../../page/commands';

export const ARRANGING = {
  ...section('Arrange', {
    up: { label: 'Move up', keys: ['Alt+Shift+ArrowUp'], menu: ['order', 1] },
    down: { label: 'Move down', keys: ['Alt+Shift+ArrowDown'], menu: ['order', 2] },
    indent: { label: 'Indent', keys: ['Alt+Shift+ArrowRight'], menu: ['order', 3] },
    outdent: { label: 'Outdent', keys: ['Alt+Shift+ArrowLeft'], menu: ['order', 4] },
    askAgain: { label: 'Ask before a move changes Jira', keys: ['Alt+Shift+Enter'], menu: ['order', 5] },
    cut: { label: 'Cut', keys: ['Mod+X'], menu: ['clipboard', 1] },
    paste: { label: 'Paste below', keys: ['Mod+V'], menu: ['clipboard', 3] },
    pasteInside: { label: 'Paste inside', keys: ['Mod+Shift+V'], menu: ['clipboard', 4] },
  }),
  ...section('Add and remove', {
    remove: { label: 'Remove from lens', keys: ['Delete', 'Backspace'], menu: ['removal', 1] },
    lift: { label: 'Remove, keep children', keys: ['Shift+Delete', 'Shift+Backspace'], menu: ['removal', 2] },
  }),
};
