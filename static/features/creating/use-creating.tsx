import Button from '@atlaskit/button/default/button';
import IssueIcon from '@atlaskit/icon/core/work-item';
import { lazy, type ReactElement, useState } from 'react';
import type { Result } from '../../../src/contract/calls';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import type { Target } from '../../../src/core/outline/targets';
import { openIssue } from '../../forge/bridge';
import { returnToGrid } from '../../grid/return-to-grid';
import { AddItem } from '../../page/add-item';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { showSuccess } from '../../ui/flags';
import { Lazy } from '../../ui/lazy';
import { birthplace } from './birthplace';

const CreateIssueDialog = lazy(() => import('./create-issue-dialog'));

const shortcuts = section('Edit in Jira', {
  createIssue: { label: 'Create issue', keys: ['C'] },
  createIssueInside: { label: 'Create issue inside', keys: ['Shift+C'], menu: ['row', 7] },
});

export function useCreating({ client, view, issues, canEdit, announce }: LensPage): Feature {
  const { sync } = client;
  const [dialog, setDialog] = useState<ReactElement>();
  if (!canEdit) return {};

  const close = (): void => {
    setDialog(undefined);
    returnToGrid(view);
  };

  const onCreated = async ({ key, rowId }: Result<'createIssue'>): Promise<void> => {
    if (rowId) client.undoing.record({ made: Promise.resolve(true) });
    await sync.refresh();
    close();
    if (rowId) view.show([rowId], { scroll: true });
    announce(`Created ${key}`);
    showSuccess(`Created ${key}`, { label: 'Open in Jira', onClick: () => openIssue(key) });
  };
  const create = (target: Target, level: readonly OutlineNode[] = []): void => {
    const at = birthplace(target, level, issues);
    setDialog(<CreateIssueDialog lensId={client.lensId} at={at} onCreated={onCreated} onClose={close} />);
  };
  const createInside = (node: OutlineNode): void => create({ side: 'into', node }, node.children);
  const createAtSelection = (): void => {
    const node = view.selected.at(-1);
    if (!node) create({ side: 'end' }, view.outline.nodes[0]?.siblings);
    else if (node.row.kind === 'folder') createInside(node);
    else create({ side: 'after', node }, node.siblings);
  };

  const { cursorNode } = view;
  const createIssue = commandOn(true, createAtSelection);
  return {
    shortcuts,
    commands: {
      createIssue,
      createIssueInside: commandOn(cursorNode?.row.kind !== 'generator' && cursorNode, createInside),
    },
    addMenu: <AddItem shortcut={shortcuts.createIssue} command={createIssue} icon={<IssueIcon label="" />} />,
    adders: <Button onClick={createAtSelection}>Create issue</Button>,
    layer: dialog && <Lazy onFail={close}>{dialog}</Lazy>,
  };
}
