import ModalBody from '@atlaskit/modal-dialog/modal-body';
import Modal from '@atlaskit/modal-dialog/modal-dialog';
import ModalHeader from '@atlaskit/modal-dialog/modal-header';
import ModalTitle from '@atlaskit/modal-dialog/modal-title';
import type { ReactElement } from 'react';
import { keyCaps } from '../../ui/key-names';
import styles from './shortcut-sheet.module.css';
import { type Commands, type Shortcut, SHORTCUT_GROUPS, SHORTCUTS } from '../../page/commands';

function Keys({ combo }: { combo: string }): ReactElement {
  return (
    <>
      {keyCaps(combo).map((cap) => (
        <kbd key={cap}>{cap}</kbd>
      ))}
    </>
  );
}

function Entry({ label, keys, isRange }: Shortcut): ReactElement {
  const [main = '', second] = keys;
  // A second way is shown only where it is short.
  const other = isRange ? keys.at(-1) : second?.length === 1 ? second : undefined;
  return (
    <div className={styles.entry}>
      <dt>{label}</dt>
      <dd>
        <Keys combo={main} />
        {other && (isRange ? 'to' : 'or')}
        {other && <Keys combo={other} />}
      </dd>
    </div>
  );
}

export default function ShortcutSheet({
  commands,
  onClose,
}: {
  commands: Commands;
  onClose: () => void;
}): ReactElement {
  const groups = SHORTCUT_GROUPS.filter(({ ids }) => ids.some((id) => id in commands));
  return (
    <Modal onClose={onClose} width="x-large">
      <ModalHeader hasCloseButton>
        <ModalTitle>Keyboard shortcuts</ModalTitle>
      </ModalHeader>
      <ModalBody>
        <div className={styles.groups}>
          {groups.map(({ title, ids }) => (
            <section key={title}>
              <h2>{title}</h2>
              <dl>{ids.map((id) => id in commands && <Entry key={id} {...SHORTCUTS[id]} />)}</dl>
            </section>
          ))}
          {commands.addIssues && (
            <p>With no rows cut, pasting adds the issue keys or links on the clipboard.</p>
          )}
        </div>
      </ModalBody>
    </Modal>
  );
}
