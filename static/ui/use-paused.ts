import { useEffect, useState } from 'react';

const PAUSE_MS = 250;

/** What was typed as of the last pause in the typing. Each search costs Jira points. */
export function usePaused(typed: string, pauseMs = PAUSE_MS): string {
  const [paused, setPaused] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(typed), pauseMs);
    return () => clearTimeout(timer);
  }, [typed, pauseMs]);
  return paused;
}
