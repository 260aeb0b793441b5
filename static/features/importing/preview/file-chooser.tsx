import Button from '@atlaskit/button/default/button';
import UploadIcon from '@atlaskit/icon/core/upload';
import SectionMessage from '@atlaskit/section-message/message';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { errorMessage } from '../../../client/error-message';
import { useLatest } from '../../../ui/use-latest';
import styles from './importing.module.css';
import { badFile, refuseLarge } from '../table/table';

interface Props<Content> {
  accept: string;
  hint: string;
  read: (bytes: Uint8Array) => Content | Promise<Content>;
  /** Gets nothing while a file is being read, or if it cannot be. */
  onRead: (content: Content | undefined) => void;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  refuseLarge(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw badFile('Your browser could not open that. Choose a file, not a folder, that is on this computer.');
  });
  return new Uint8Array(buffer);
}

export function FileChooser<Content>({ accept, hint, read, onRead }: Props<Content>): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const newest = useRef<File>();
  const [chosen, setChosen] = useState<{ name: string; reading?: boolean; problem?: string }>();
  const [dragging, setDragging] = useState(false);

  const choose = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    const { name } = (newest.current = file);
    setChosen({ name, reading: true });
    onRead(undefined);
    try {
      const content = await read(await bytesOf(file));
      if (newest.current !== file) return;
      setChosen({ name });
      onRead(content);
    } catch (error) {
      if (newest.current === file) setChosen({ name, problem: errorMessage(error) });
    }
  };

  // A file dropped beside the box counts too, or the browser would leave the page to open it.
  const latestChoose = useLatest(choose);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') void latestChoose.current(event.dataTransfer.files[0]);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      document.addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, [latestChoose]);

  return (
    <>
      <div className={styles.drop} data-dragging={dragging} data-chosen={chosen !== undefined}>
        <span role="status" className={styles.fileName}>
          {chosen?.reading ? `Reading ${chosen.name}…` : (chosen?.name ?? 'Drop a file here')}
        </span>
        <Button iconBefore={UploadIcon} onClick={() => input.current?.click()}>
          {chosen ? 'Choose another file' : 'Choose a file'}
        </Button>
        {!chosen && <p className={styles.note}>{hint}</p>}
        <input
          ref={input}
          hidden
          type="file"
          accept={accept}
          onChange={({ currentTarget }) => {
            void choose(currentTarget.files?.[0]);
            // So that the same file can be chosen again once it is mended.
            currentTarget.value = '';
          }}
        />
      </div>
      {chosen?.problem && (
        <div role="alert">
          <SectionMessage appearance="error">{chosen.problem}</SectionMessage>
        </div>
      )}
    </>
  );
}
