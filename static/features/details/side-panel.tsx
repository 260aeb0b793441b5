import Button from '@atlaskit/button/default/button';
import IconButton from '@atlaskit/button/icon/button';
import CrossIcon from '@atlaskit/icon/core/cross';
import LinkIcon from '@atlaskit/icon/core/link';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Issue } from '../../../src/contract/issues';
import { MINUTE } from '../../../src/contract/time';
import { valueOf } from '../../../src/core/issues/field-order';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { issueOf, nameOf } from '../../../src/core/outline/titles';
import { fieldName, valueText } from '../../../src/core/views/cell-values';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { ValueView } from '../../grid/value-view';
import type { LensPage } from '../../page/feature';
import { asText } from '../../ui/field-values';
import { IssueLink } from '../../ui/issue-link';
import { usePaused } from '../../ui/use-paused';
import { copyLink } from '../sharing/copy-link';
import styles from './side-panel.module.css';

/** These have places of their own in the panel. */
const APART = ['summary', 'description', 'issuekey'];

function Description({ lensId, issueId }: { lensId: string; issueId: string }): ReactElement {
  const { data, error, refetch } = useQuery({
    queryKey: ['description', lensId, issueId],
    queryFn: () => invoke('getFullText', { lensId, issueId, field: 'description' }),
    // Rows that the cursor only passes cost Jira nothing.
    enabled: usePaused(issueId) === issueId,
    staleTime: MINUTE,
  });
  if (data?.text) return <p className={styles.description}>{data.text}</p>;
  if (!error) return <p className={styles.quiet}>{data ? 'No description' : 'Loading…'}</p>;
  return (
    <div role="alert">
      <p>{errorMessage(error)}</p>
      <Button onClick={() => void refetch()}>Try again</Button>
    </div>
  );
}

const above = ({ parent }: OutlineNode): OutlineNode[] => (parent ? [...above(parent), parent] : []);

interface Props {
  page: LensPage;
  onClose: () => void;
}

function Details({ page, node, issue }: Props & { node: OutlineNode; issue: Issue }): ReactElement {
  const fields = [...page.current.fieldById.values()].filter(({ id }) => !APART.includes(id));
  return (
    <>
      <h2>{asText(issue.fields.summary)}</h2>
      {node.parent && (
        <nav aria-label="Path in this lens" className={styles.path}>
          {above(node).map(({ id, row }) => (
            <Button key={id} appearance="subtle" spacing="compact" onClick={() => page.view.show([id])}>
              {nameOf(row, page.issues)}
            </Button>
          ))}
        </nav>
      )}
      <dl>
        {fields.map((field) => {
          const value = valueOf(issue, field);
          return (
            <div key={field.id}>
              <dt>{fieldName(field)}</dt>
              <dd>
                {value === undefined ? (
                  <span className={styles.quiet}>None</span>
                ) : (
                  <ValueView type={field.type} value={value} text={valueText(value, field)} isTotal={false} />
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      <h3>Description</h3>
      {!node.row.placeholder && <Description lensId={page.client.lensId} issueId={issue.id} />}
    </>
  );
}

export default function SidePanel(props: Props): ReactElement {
  const { page, onClose } = props;
  const node = page.view.cursorNode;
  const issue = node && issueOf(node.row, page.issues);
  return (
    <section aria-label="Details" className={styles.panel}>
      <div className={styles.top}>
        {issue && <IssueLink issueKey={issue.key}>Open {issue.key} in Jira</IssueLink>}
        {node && (
          <IconButton
            appearance="subtle"
            icon={LinkIcon}
            label="Copy link to row"
            isTooltipDisabled={false}
            onClick={() => void copyLink(page.client.lensId, page.current.opened.id, node.id)}
          />
        )}
        <IconButton appearance="subtle" icon={CrossIcon} label="Close details" onClick={onClose} />
      </div>
      {issue ? (
        <Details {...props} node={node} issue={issue} />
      ) : (
        <p className={styles.quiet}>Select an issue to see its details.</p>
      )}
    </section>
  );
}
