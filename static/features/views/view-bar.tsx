import Button from '@atlaskit/button/default/button';
import FilterIcon from '@atlaskit/icon/core/filter';
import ColumnsIcon from '@atlaskit/icon/core/layout-three-columns';
import FormatIcon from '@atlaskit/icon/core/paint-bucket';
import SortIcon from '@atlaskit/icon/core/sort-ascending';
import { type ComponentType, lazy, memo, type MouseEvent, type ReactElement, useState } from 'react';
import type { QuickFilter } from '../../../src/core/views/view-filters';
import type { CurrentView } from '../../client/open-view';
import { showError, showSuccess } from '../../ui/flags';
import { Lazy } from '../../ui/lazy';
import type { ViewDialog, ViewDialogProps } from './view-dialog';
import { ViewSwitcher } from './view-switcher';
import styles from './views.module.css';

const DIALOGS = {
  filters: lazy(() => import('./filters-dialog')),
  order: lazy(() => import('./order-dialog')),
  columns: lazy(() => import('./columns-dialog')),
  rules: lazy(() => import('./rules-dialog')),
  create: lazy(async () => ({ default: (await import('./view-dialogs')).CreateViewDialog })),
  rename: lazy(async () => ({ default: (await import('./view-dialogs')).RenameViewDialog })),
  delete: lazy(async () => ({ default: (await import('./view-dialogs')).DeleteViewDialog })),
} satisfies Record<ViewDialog, ComponentType<ViewDialogProps>>;

const QUICK_FILTERS: [QuickFilter, string][] = [
  ['mine', 'Mine'],
  ['unresolved', 'Unresolved'],
  ['overdue', 'Overdue'],
];

function Changed({ current, canEdit }: { current: CurrentView; canEdit: boolean }): ReactElement {
  const [isSaving, setSaving] = useState(false);
  // These buttons are about to go, and the keyboard must not go with them.
  const leave = ({ currentTarget }: MouseEvent): void =>
    currentTarget.parentElement?.querySelector('button')?.focus();
  const reset = (event: MouseEvent): void => {
    leave(event);
    current.reset();
  };
  const save = (event: MouseEvent): void => {
    leave(event);
    setSaving(true);
    void current
      .saveForEveryone()
      .then(
        () => showSuccess(`Saved “${current.opened.name}” for everyone`),
        (error: unknown) => showError(error, 'Could not save the view'),
      )
      .finally(() => setSaving(false));
  };
  return (
    <>
      <span className={styles.changed} title="Others see this view as it was saved">
        <span>
          Changed<span className={styles.whose}> for you only</span>
        </span>
      </span>
      {canEdit && (
        <Button spacing="compact" isLoading={isSaving} onClick={save}>
          Save for everyone
        </Button>
      )}
      <Button spacing="compact" appearance="subtle" onClick={reset}>
        Reset
      </Button>
    </>
  );
}

export const ViewBar = memo((shared: Omit<ViewDialogProps, 'onClose'>) => {
  const { current, loaded } = shared;
  const { quickFilters, filters, sorts, groups } = current.config;
  const [open, setOpen] = useState<ViewDialog>();
  const Dialog = open && DIALOGS[open];
  const close = (): void => setOpen(undefined);
  const toggle = (name: QuickFilter): void =>
    current.change({
      quickFilters: QUICK_FILTERS.flatMap(([one]) =>
        quickFilters.includes(one) === (one === name) ? [] : one,
      ),
    });
  const settings = [
    ['filters', 'Filter', FilterIcon, filters.length],
    ['order', 'Sort and group', SortIcon, sorts.length + groups.length],
    ['columns', 'Columns', ColumnsIcon, 0],
    ['rules', 'Format', FormatIcon, 0],
  ] as const;

  return (
    <>
      <ViewSwitcher {...shared} onOpen={setOpen} />
      {current.isChanged && <Changed current={current} canEdit={loaded.lens.can.edit} />}
      <div role="group" aria-label="Quick filters" className={styles.quick}>
        {QUICK_FILTERS.map(([name, label]) => {
          const isOn = quickFilters.includes(name);
          return (
            <Button
              key={name}
              appearance="subtle"
              isSelected={isOn}
              aria-pressed={isOn}
              onClick={() => toggle(name)}
            >
              {label}
            </Button>
          );
        })}
      </div>
      <div className={styles.settings}>
        {settings.map(([name, label, icon, count]) => (
          <Button
            key={name}
            appearance="subtle"
            iconBefore={icon}
            isSelected={count > 0}
            aria-haspopup="dialog"
            title={label}
            onClick={() => setOpen(name)}
          >
            <span className={styles.settingName}>{label}</span>
            {count > 0 && ` (${count})`}
          </Button>
        ))}
      </div>
      {Dialog && (
        <Lazy onFail={close}>
          <Dialog {...shared} onClose={close} />
        </Lazy>
      )}
    </>
  );
});
