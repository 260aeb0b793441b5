import { memo, type ReactElement, useMemo } from 'react';
import type { FieldInfo } from '../../src/contract/fields';
import { isMatch } from '../../src/core/outline/find-rows';
import { issuesInGroup } from '../../src/core/outline/generator-rows';
import type { OutlineNode } from '../../src/core/outline/nodes';
import { counted } from '../ui/counted';
import { asRef } from '../ui/field-values';
import { PersonLabel } from '../ui/person-label';
import { Picture } from '../ui/picture';
import { StatusLozenge } from '../ui/status-lozenge';
import styles from './cells.module.css';
import { Marked, type Marking } from './marked';

interface Props extends Marking {
  node: OutlineNode;
  field: FieldInfo | undefined;
}

function GroupValue({ node: { row }, field, ...marking }: Props): ReactElement {
  const { name = '', group } = row;
  const ref = asRef(group?.value);
  // A lozenge or a person has no room for Find's mark.
  const plain = marking.pattern !== undefined && isMatch(name, marking.pattern);
  if (ref && !plain && (field?.type === 'status' || field?.type === 'user')) {
    const difference = name.slice(ref.name.length);
    return (
      <>
        {field.type === 'status' ? <StatusLozenge status={ref} /> : <PersonLabel person={ref} />}
        {difference && <span className={styles.text}>{difference}</span>}
      </>
    );
  }
  return (
    <>
      <Picture className={styles.icon} src={ref?.icon} alt="" width={16} height={16} fallback={<></>} />
      <span className={styles.text} dir="auto">
        <Marked text={name} {...marking} />
      </span>
    </>
  );
}

export const GroupTitle = memo((props: Props) => {
  const { node, field } = props;
  const count = useMemo(() => issuesInGroup(node).size, [node]);
  return (
    <>
      <span className={styles.group} title={`${field?.name ?? 'Group'}: ${node.row.name}`} data-title>
        <GroupValue {...props} />
      </span>
      <span className={styles.note}>{counted(count, 'issue')}</span>
    </>
  );
});
