import { useRef, useState } from 'react';
import { hasCode } from '../../../src/contract/errors';
import { newId } from '../../../src/contract/ids';
import { errorMessage } from '../../client/error-message';
import { showError } from '../../ui/flags';
import { useIsMounted } from '../../ui/use-is-mounted';

/** A summary that has been entered. With neither `key` nor `failure` it is on its way. */
export interface Line {
  id: string;
  requestId: string;
  summary: string;
  key?: string;
  failure?: string;
}

/** Resolves to the new issue's key. */
export type Send = (line: Line) => Promise<string>;

export interface Lines {
  lines: Line[];
  add: (summary: string, send: Send) => void;
  retry: (line: Line, send: Send) => void;
  /** Resolves, once none is on its way, to whether every line is an issue. */
  allMade: () => Promise<boolean>;
  discard: (line: Line) => void;
}

/** Creates issues one after another, in the order typed, while the person types on. A line that fails keeps its text. */
export function useLines(): Lines {
  const [lines, setLines] = useState<Line[]>([]);
  const held = useRef(lines);
  const last = useRef(Promise.resolve());
  const isMounted = useIsMounted();
  const set = (next: Line[]): void => setLines((held.current = next));
  const put = (line: Line): void => set(held.current.map((one) => (one.id === line.id ? line : one)));
  const allMade = (): Promise<boolean> => last.current.then(() => held.current.every(({ key }) => key));

  const retry: Lines['retry'] = (earlier, send) => {
    const line = { ...earlier, failure: undefined };
    put(line);
    last.current = last.current.then(async () => {
      try {
        put({ ...line, key: await send(line) });
      } catch (error) {
        // The person has now been told to look in Jira first, so another try is meant as another issue.
        const requestId = hasCode(error, 'CONFLICT') ? newId() : line.requestId;
        put({ ...line, requestId, failure: errorMessage(error) });
        if (!isMounted.current) showError(error, `Could not create “${line.summary}”`);
      }
    });
  };
  return {
    lines,
    retry,
    allMade,
    add: (summary, send) => {
      const line = { id: newId(), requestId: newId(), summary };
      held.current = [...held.current, line];
      retry(line, send);
    },
    discard: ({ id }) => set(held.current.filter((one) => one.id !== id)),
  };
}
