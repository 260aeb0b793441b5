import { useEffect, useRef, useState } from 'react';
import { errorMessage } from '../../../client/error-message';
import type { Choices, Reading } from '../parsing/file-reader';
import { type OpenFile, openFile } from '../parsing/open-file';

interface Shown {
  file: OpenFile;
  reading: Reading;
  choices: Choices;
  isStale?: boolean;
}

export interface FileReading {
  shown: Shown | undefined;
  /** Gives what to `show`, unless the file is refused. */
  open: (bytes: Uint8Array) => Promise<Shown>;
  show: (shown: Shown | undefined) => void;
  choose: (choices: Choices) => void;
}

/** The chosen file as it reads under the person's choices. */
export function useReading(): FileReading {
  const [shown, show] = useState<Shown>();
  const newest = useRef<OpenFile>();
  useEffect(() => () => newest.current?.close(), []);

  const open = async (bytes: Uint8Array): Promise<Shown> => {
    newest.current?.close();
    const file = (newest.current = openFile(bytes));
    return { file, choices: {}, reading: await file.read({}) };
  };

  const choose = (changed: Choices): void => {
    if (!shown) return;
    const { file, reading: before } = shown;
    const choices = { ...shown.choices, ...changed };
    show({
      file,
      choices,
      isStale: true,
      reading: { ...before, columns: choices.columns ?? before.columns },
    });
    void file
      .read(choices)
      .catch((error: unknown): Reading => ({
        ...before,
        doubts: [],
        tree: { rows: [], problems: [] },
        refusal: errorMessage(error),
      }))
      .then((reading) => show((now) => (now?.choices === choices ? { file, choices, reading } : now)));
  };

  return { shown, open, show, choose };
}
