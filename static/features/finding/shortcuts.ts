import { section } from '../../page/commands';

export const FINDING = section('Move around', {
  find: { label: 'Find in this lens', keys: ['Mod+F', '/'], scope: 'page' },
  nextMatch: { label: 'Next match', keys: ['F3'], scope: 'page' },
  previousMatch: { label: 'Previous match', keys: ['Shift+F3'], scope: 'page' },
});
