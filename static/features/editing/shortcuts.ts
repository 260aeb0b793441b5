import { section } from '../../page/commands';

export const EDITING = section('Edit in Jira', {
  editCell: { label: 'Edit the cell', keys: ['Enter', 'F2'], menu: ['row', 2], onDoubleClick: true },
  setField: { label: 'Set a field', keys: ['B'], menu: ['issues', 1] },
  setParent: { label: 'Set Jira parent to match this place', keys: ['Shift+P'], menu: ['issues', 2] },
});
