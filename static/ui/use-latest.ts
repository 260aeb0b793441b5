import { useLayoutEffect, useRef } from 'react';

/** For listeners and timers that outlive the render that made them. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
