import { useEffect, useState } from 'react';

const PAUSE_MS = 250;

/** What was typed as of the last pause in the typing. Each search costs Jira points. */
export function usePaused(typed: string): string {
  const [paused, setPaused] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return paused;
}
