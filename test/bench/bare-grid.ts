import { ClientSideRowModelModule, createGrid, ModuleRegistry } from 'ag-grid-community';

// The page of both baselines: AG Grid and nothing else.
ModuleRegistry.registerModules([ClientSideRowModelModule]);
const columnDefs = ['key', 'summary', 'status', 'priority', 'assignee'].map((field) => ({ field, flex: 1 }));
const grid = createGrid(document.querySelector('main'), { columnDefs, rowData: [], rowHeight: 40 });

const show = (rows) => grid.setGridOption('rowData', rows);
Object.assign(window, { show });

const as = new URLSearchParams(location.search).get('as');
if (as) {
  const request = { method: 'POST', body: JSON.stringify({ as, name: 'open' }) };
  void fetch('/sandbox/invoke', request).then(async (response) => show(await response.json()));
}
