import Button from '@atlaskit/button/default/button';
import IconButton from '@atlaskit/button/icon/button';
import FilterIcon from '@atlaskit/icon/core/filter';
import ColumnsIcon from '@atlaskit/icon/core/layout-three-columns';
import FormatIcon from '@atlaskit/icon/core/paint-bucket';
import SortIcon from '@atlaskit/icon/core/sort-ascending';
import { memo } from 'react';
import { QuickFilters } from './quick-filters';
import { useViewDialog } from './use-view-dialog';
import type { ViewDialogProps } from './view-dialog';
import styles from './views.module.css';

const LOOKS = [
  ['columns', 'Columns', ColumnsIcon],
  ['rules', 'Format', FormatIcon],
] as const;

export const ViewSettings = memo((shared: Omit<ViewDialogProps, 'onClose'>) => {
  const { filters, sorts, groups } = shared.current.config;
  const { open, dialog } = useViewDialog(shared);
  const arrangements = [
    ['filters', 'Filter', FilterIcon, filters.length],
    ['order', 'Sort and group', SortIcon, sorts.length + groups.length],
  ] as const;
  return (
    <>
      <QuickFilters current={shared.current} />
      <div className={styles.settings}>
        {arrangements.map(([name, label, icon, count]) => (
          <Button
            key={name}
            appearance="subtle"
            iconBefore={icon}
            isSelected={count > 0}
            aria-haspopup="dialog"
            title={label}
            onClick={() => open(name)}
          >
            <span className={styles.settingName}>{label}</span>
            {count > 0 && ` (${count})`}
          </Button>
        ))}
      </div>
      {LOOKS.map(([name, label, icon]) => (
        <IconButton
          key={name}
          appearance="subtle"
          icon={icon}
          label={label}
          isTooltipDisabled={false}
          aria-haspopup="dialog"
          onClick={() => open(name)}
        />
      ))}
      {dialog}
    </>
  );
});
