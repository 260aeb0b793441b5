import { useRef } from 'react';

/** The earlier object for as long as each of its properties is the same. */
export function useSteady<Value extends object>(value: Value): Value {
  const kept = useRef(value);
  const keys = Object.keys({ ...kept.current, ...value }) as (keyof Value)[];
  if (keys.some((key) => kept.current[key] !== value[key])) kept.current = value;
  return kept.current;
}
