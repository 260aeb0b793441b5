import { section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { copyCommand } from './copy-rows';
import { ExportButton } from './export-button';

const shortcuts = section('Select', {
  copy: { label: 'Copy', keys: ['Mod+C'], menu: ['clipboard', 2] },
});

export function exporting(page: LensPage): Feature {
  return { shortcuts, commands: { copy: copyCommand(page) }, actions: <ExportButton page={page} /> };
}
