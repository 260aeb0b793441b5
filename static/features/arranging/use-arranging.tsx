import ArrowDownIcon from '@atlaskit/icon/core/arrow-down';
import ArrowUpIcon from '@atlaskit/icon/core/arrow-up';
import DeleteIcon from '@atlaskit/icon/core/delete';
import OutdentIcon from '@atlaskit/icon/core/text-indent-left';
import IndentIcon from '@atlaskit/icon/core/text-indent-right';
import { useMemo } from 'react';
import { CommandButton } from '../../page/command-button';
import type { Feature, LensPage } from '../../page/feature';
import { ToolGroup } from '../../page/tool-group';
import { counted } from '../../ui/counted';
import { keyHint } from '../../ui/key-names';
import { useDropping } from '../dropping/use-dropping';
import { arrangingCommands } from './arranging-commands';
import { ARRANGING } from './shortcuts';
import { useCutRows } from './use-cut-rows';
import { useRowDrag } from './use-row-drag';

const BUTTONS = [
  ['outdent', OutdentIcon],
  ['indent', IndentIcon],
  ['up', ArrowUpIcon],
  ['down', ArrowDownIcon],
  ['remove', DeleteIcon],
] as const;

const CUT_KEYS = `${keyHint(ARRANGING.paste)} pastes below a row, ${keyHint(ARRANGING.pasteInside)} inside it, Esc cancels.`;

export function useArranging(page: LensPage): Feature {
  const { view, issues, submit, announce, canEdit, outline } = page;
  const { config, fieldById } = page.current;
  const { propose, askAgain, layer } = useDropping(page);
  const arranging = useMemo(
    () => ({ view, issues, submit, announce, propose, scene: { outline, issues, fieldById, view: config } }),
    [view, issues, submit, announce, propose, outline, fieldById, config],
  );
  const steps = useMemo(() => arrangingCommands(arranging, config), [arranging, config]);
  const { ids: cutIds, commands: cutting, cancel } = useCutRows(arranging);
  const drag = useRowDrag(arranging);
  if (!canEdit) return {};

  return {
    shortcuts: ARRANGING,
    commands: { ...steps, ...cutting, askAgain, ...(cancel && { deselect: cancel }) },
    onRowPress: drag.onRowPress,
    grid: { cutIds },
    // Keys act on the cursor's row too, but from the toolbar the cursor cannot be seen.
    tools: (
      <ToolGroup label="Arrange the selected rows">
        {BUTTONS.map(([id, icon]) => (
          <CommandButton
            key={id}
            shortcut={ARRANGING[id]}
            command={steps[id]}
            icon={icon}
            isDisabled={view.selected.length === 0}
          />
        ))}
      </ToolGroup>
    ),
    footer: cutIds.size > 0 && <span>{`${counted(cutIds.size, 'row')} cut. ${CUT_KEYS}`}</span>,
    layer: (
      <>
        {drag.layer}
        {layer}
      </>
    ),
  };
}
