import { ClientSideRowModelModule, createGrid, ModuleRegistry } from 'ag-grid-community';

// The page of both baselines: AG Grid and nothing else.
ModuleRegistry.registerModules([ClientSideRowModelModule]);
const columnDefs = ['key', 'summary', 'status', 'priority', 'assignee'].map((field) => ({ field, flex: 1 }));
const grid = createGrid(document.querySelector('main'), { columnDefs, rowData: [], rowHeight: 34 });

const show = (rows) => grid.setGridOption('rowData', rows);
Object.assign(window, { show });

const invoke = (as: string, name: string) =>
  fetch('/sandbox/invoke', { method: 'POST', body: JSON.stringify({ as, name }) }).then((answer) =>
    answer.json(),
  );

const as = new URLSearchParams(location.search).get('as');
// In the sandbox's frame, where Lens stands too, it makes one light call.
if (window.parent !== window) void invoke(parent.frameHost.accountId, 'first').then(show);
else if (as) void invoke(as, 'open').then(show);
