import Button from '@atlaskit/button/default/button';
import IssueIcon from '@atlaskit/icon/core/work-item';
import { lazy, useRef, useState } from 'react';
import type { Created } from '../../../src/contract/editing';
import { LensError } from '../../../src/contract/errors';
import type { Issue } from '../../../src/contract/issues';
import { derivedId } from '../../../src/core/outline/derived-id';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { canRename } from '../../../src/core/outline/rules';
import type { Target } from '../../../src/core/outline/targets';
import { openIssue } from '../../forge/bridge';
import { returnToGrid } from '../../grid/return-to-grid';
import { AddItem } from '../../page/add-item';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { counted } from '../../ui/counted';
import { showError, showSuccess } from '../../ui/flags';
import { Lazy } from '../../ui/lazy';
import { useLatest } from '../../ui/use-latest';
import { type Birthplace, birthplace, inPlaceOf } from './birthplace';

const CreateIssueDialog = lazy(() => import('./create-issue-dialog'));

const shortcuts = section('Edit in Jira', {
  createIssue: { label: 'Create issue', keys: ['C'] },
  createIssueInside: { label: 'Create issue inside', keys: ['Shift+C'], menu: ['row', 7] },
  turnIntoIssue: { label: 'Turn into an issue', keys: ['Shift+I'], menu: ['row', 10] },
});

export function useCreating({ client, view, issues, current, canEdit, announce }: LensPage): Feature {
  const [at, setAt] = useState<Birthplace>();
  /** Of the issues made since the dialog opened. */
  const keys = useRef<string[]>([]);
  const latestView = useLatest(view);
  if (!canEdit) return {};

  const close = (): void => {
    setAt(undefined);
    returnToGrid(latestView.current);
    const made = keys.current.splice(0);
    const [key] = made;
    if (made.length > 1) showSuccess(`Created ${counted(made.length, 'issue')}`);
    else if (key) showSuccess(`Created ${key}`, { label: 'Open in Jira', onClick: () => openIssue(key) });
  };

  const onCreated = async (
    { id, key, rowId, lacks }: Created,
    fields: Issue['fields'],
    via?: number,
  ): Promise<void> => {
    const seat = lacks ? undefined : at?.seat;
    if (rowId) client.undoing.record({ made: Promise.resolve(true) });
    if (seat) client.showCreated({ id, key, fields }, { ...seat, via: via || undefined });
    else await client.sync.refresh();
    const shownId = rowId ?? (seat && derivedId(seat.rowId, id));
    if (shownId) view.show([shownId], { scroll: true });
    if (lacks)
      showError(new LensError('INVALID', lacks.join(' ')), `${key} was created, but not all of it was set`);
    keys.current.push(key);
    announce(`Created ${key}`);
  };

  const open = (birth: Birthplace): void => {
    keys.current = [];
    setAt(birth);
  };
  const create = (target: Target): void =>
    open(birthplace(target, view.outline.nodes[0]?.siblings ?? [], issues));
  const createInside = (node: OutlineNode): void => create({ side: 'into', node });
  const createAtSelection = (): void => {
    const node = view.selected.at(-1);
    if (!node) create({ side: 'end' });
    else if (node.row.kind === 'folder' || node.row.kind === 'group') createInside(node);
    else create({ side: 'after', node });
  };

  const { cursorNode } = view;
  const createIssue = commandOn(true, createAtSelection);
  return {
    shortcuts,
    commands: {
      createIssue,
      createIssueInside: commandOn(cursorNode?.row.kind !== 'generator' && cursorNode, createInside),
      turnIntoIssue: commandOn(cursorNode && canRename(cursorNode.row) && cursorNode, (node) =>
        open(inPlaceOf(node, issues)),
      ),
    },
    addMenu: <AddItem shortcut={shortcuts.createIssue} command={createIssue} icon={<IssueIcon label="" />} />,
    adders: <Button onClick={createAtSelection}>Create issue</Button>,
    layer: at && (
      <Lazy onFail={close}>
        <CreateIssueDialog
          lensId={client.lensId}
          at={at}
          fieldById={current.fieldById}
          onCreated={onCreated}
          onClose={close}
        />
      </Lazy>
    ),
  };
}
