import type { AnchorHTMLAttributes, MouseEvent, ReactElement } from 'react';
import { issueUrl, openIssue } from '../forge/bridge';

type Props = { issueKey: string } & AnchorHTMLAttributes<HTMLAnchorElement>;

export function IssueLink({ issueKey, children, ...anchor }: Props): ReactElement {
  const open = (event: MouseEvent): void => {
    if (event.button > 1) return;
    event.preventDefault();
    openIssue(issueKey);
  };
  return (
    <a {...anchor} href={issueUrl(issueKey)} draggable={false} onClick={open} onAuxClick={open}>
      {children ?? issueKey}
    </a>
  );
}
