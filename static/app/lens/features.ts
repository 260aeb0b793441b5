import { useAdding } from '../../features/adding/use-adding';
import { useArranging } from '../../features/arranging/use-arranging';
import { useBrowsing } from '../../features/browsing/use-browsing';
import { useColumns } from '../../features/columns/use-columns';
import { useCreating } from '../../features/creating/use-creating';
import { useDetails } from '../../features/details/use-details';
import { useEditing } from '../../features/editing/use-editing';
import { exporting } from '../../features/exporting/exporting-feature';
import { useFinding } from '../../features/finding/use-finding';
import { useFolders } from '../../features/folders/use-folders';
import { useGenerating } from '../../features/generators/use-generating';
import { useHelp } from '../../features/help/use-help';
import { importing } from '../../features/importing/importing-feature';
import { useRanges } from '../../features/ranges/use-ranges';
import { useRowMenu } from '../../features/row-menu/use-row-menu';
import { useTimeline } from '../../features/timeline/use-timeline';
import { undoing } from '../../features/undoing/undoing-feature';
import { views } from '../../features/views/views-feature';
import type { Feature, LensPage } from '../../page/feature';

/** All that a person can do on the lens page. Within each area, they are drawn in this order. */
export function useFeatures(page: LensPage): Feature[] {
  return [
    useBrowsing(page),
    useFinding(page),
    views(page),
    useColumns(page),
    useDetails(page),
    useRowMenu(page),
    undoing(page),
    importing(page),
    exporting(page),
    useAdding(page),
    useEditing(page),
    useCreating(page),
    useFolders(page),
    useGenerating(page),
    useArranging(page),
    useRanges(page),
    useTimeline(page),
    useHelp(page),
  ];
}
