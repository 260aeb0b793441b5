import ModalBody from '@atlaskit/modal-dialog/modal-body';
import Modal from '@atlaskit/modal-dialog/modal-dialog';
import ModalHeader from '@atlaskit/modal-dialog/modal-header';
import ModalTitle from '@atlaskit/modal-dialog/modal-title';
import { type ReactElement, useContext } from 'react';
import type { Shortcut } from '../../page/commands';
import { KeymapContext } from '../../page/keymap-context';
import { keyCaps } from '../../ui/key-names';
import styles from './shortcut-sheet.module.css';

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

export default function ShortcutSheet({ onClose }: { onClose: () => void }): ReactElement {
  const { shortcuts, commands } = useContext(KeymapContext);
  const offered = Object.entries(shortcuts).filter(([id]) => id in commands);
  const titles = [...new Set(offered.map(([, { section }]) => section))];
  return (
    <Modal onClose={onClose} width="x-large">
      <ModalHeader hasCloseButton>
        <ModalTitle>Keyboard shortcuts</ModalTitle>
      </ModalHeader>
      <ModalBody>
        <div className={styles.groups}>
          {titles.map((title) => (
            <section key={title}>
              <h2>{title}</h2>
              <dl>
                {offered.map(
                  ([id, shortcut]) => shortcut.section === title && <Entry key={id} {...shortcut} />,
                )}
              </dl>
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
