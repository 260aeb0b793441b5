import Button from '@atlaskit/button/default/button';
import IconButton from '@atlaskit/button/icon/button';
import ChevronLeftIcon from '@atlaskit/icon/core/chevron-left';
import ChevronRightIcon from '@atlaskit/icon/core/chevron-right';
import WarningIcon from '@atlaskit/icon/core/status-warning';
import { memo, type ReactElement } from 'react';
import { counted } from '../../ui/counted';
import { keyHint } from '../../ui/key-names';
import styles from './controls.module.css';
import { type MenuProps, PlanMenu, ZoomMenu } from './menus';
import { TIMELINE } from './shortcuts';

const STEPS = [
  ['previousTrouble', (): ReactElement => <ChevronLeftIcon label="" size="small" />],
  ['nextTrouble', (): ReactElement => <ChevronRightIcon label="" size="small" />],
] as const;

function Troubles({ planned, commands, canEdit, reschedule }: MenuProps): ReactElement | null {
  if (!planned?.troubles.size) return null;
  const { conflicts, inCycles } = planned.schedule;
  const counts = [
    conflicts.length > 0 && counted(conflicts.length, 'conflict'),
    inCycles.length > 0 && `${counted(inCycles.length, 'link')} in cycles`,
  ];
  return (
    <div className={styles.troubles}>
      <WarningIcon label="" size="small" />
      {counts.filter(Boolean).join(', ')}
      {STEPS.map(([id, icon]) => (
        <IconButton
          key={id}
          appearance="subtle"
          spacing="compact"
          icon={icon}
          label={TIMELINE[id].label}
          isTooltipDisabled={false}
          tooltip={{ content: `${TIMELINE[id].label} (${keyHint(TIMELINE[id])})`, position: 'top' }}
          onClick={() => commands[id]?.run()}
        />
      ))}
      {canEdit && conflicts.length > 0 && (
        <span className={styles.spare}>
          <Button spacing="compact" appearance="subtle" aria-haspopup="dialog" onClick={reschedule}>
            Reschedule
          </Button>
        </span>
      )}
    </div>
  );
}

export const Controls = memo((props: MenuProps) => {
  const { config, commands } = props;
  const isCritical = config?.critical !== undefined;
  return (
    <div role="group" aria-label="Timeline" className={styles.controls}>
      <Troubles {...props} />
      <Button
        spacing="compact"
        appearance="subtle"
        isSelected={isCritical}
        aria-pressed={isCritical}
        onClick={() => commands.criticalPath?.run()}
      >
        {config?.critical === 'only' ? 'Only the critical path' : 'Critical path'}
      </Button>
      <Button spacing="compact" appearance="subtle" onClick={() => commands.goToToday?.run()}>
        Today
      </Button>
      <ZoomMenu {...props} />
      <PlanMenu {...props} />
    </div>
  );
});
