import Button from '@atlaskit/button/default/button';
import IconButton from '@atlaskit/button/icon/button';
import CrossIcon from '@atlaskit/icon/core/cross';
import LinkIcon from '@atlaskit/icon/core/link';
import type { ReactElement } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue } from '../../../src/contract/issues';
import { valueOf } from '../../../src/core/issues/field-order';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { issueOf, nameOf } from '../../../src/core/outline/titles';
import { fieldName, valueText } from '../../../src/core/views/cell-values';
import { isFormulaField } from '../../../src/core/views/formula-fields';
import { sortFieldOf } from '../../grid/column-ids';
import { ValueView } from '../../grid/value-view';
import type { LensPage } from '../../page/feature';
import { asText } from '../../ui/field-values';
import { IssueLink } from '../../ui/issue-link';
import { mayBeEdited } from '../editing/editable-fields';
import { useCellEditing } from '../editing/use-cell-editing';
import { copyLink } from '../sharing/copy-link';
import { DESCRIPTION, Description } from './description';
import { Editable, type EditableProps } from './editable';
import styles from './side-panel.module.css';

/** These have places of their own in the panel. */
const APART = ['summary', 'description', 'issuekey'];

const above = ({ parent }: OutlineNode): OutlineNode[] => (parent ? [...above(parent), parent] : []);

interface Props {
  page: LensPage;
  onClose: () => void;
}

interface DetailsProps extends Props {
  node: OutlineNode;
  issue: Issue;
  editDetail: (field: FieldInfo) => void;
}

function Details({ page, node, issue, editDetail }: DetailsProps): ReactElement {
  const { fieldById, config } = page.current;
  const fields = [...fieldById.values()].filter(({ id }) => !APART.includes(id) && !isFormulaField(id));
  const readOnly = config.columns.flatMap((column) => (column.readOnly && sortFieldOf(column)) || []);
  const editing = (field: FieldInfo | undefined): EditableProps => ({
    field,
    onEdit:
      page.canEdit && field && !node.row.placeholder && mayBeEdited(field) && !readOnly.includes(field.id)
        ? () => editDetail(field)
        : undefined,
  });
  return (
    <>
      <Editable {...editing(fieldById.get('summary'))}>
        <h2 dir="auto">{asText(issue.fields.summary)}</h2>
      </Editable>
      {node.parent && (
        <nav aria-label="Path in this lens" className={styles.path}>
          <span>Under</span>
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
                <Editable {...editing(field)}>
                  {value === undefined ? (
                    <span className={styles.quiet}>None</span>
                  ) : (
                    <ValueView
                      type={field.type}
                      value={value}
                      text={valueText(value, field)}
                      isTotal={false}
                    />
                  )}
                </Editable>
              </dd>
            </div>
          );
        })}
      </dl>
      <Editable {...editing(DESCRIPTION)}>
        <h3>Description</h3>
      </Editable>
      {!node.row.placeholder && <Description client={page.client} issueId={issue.id} />}
    </>
  );
}

export default function SidePanel(props: Props): ReactElement {
  const { page, onClose } = props;
  const { editDetail, layer } = useCellEditing(page);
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
        <Details {...props} node={node} issue={issue} editDetail={editDetail} />
      ) : (
        <p className={styles.quiet}>Select an issue to see its details.</p>
      )}
      {layer}
    </section>
  );
}
