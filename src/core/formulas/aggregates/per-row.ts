import type { Value } from '../values/value';

export type PerRow = (at: number) => Value;

/** Works out a row's value when it is first asked for. */
export function perRow(rows: number, compute: PerRow): PerRow {
  let values: Value[] | undefined;
  const known = new Uint8Array(rows);
  return (at) => {
    values ??= new Array<Value>(rows);
    if (known[at] === 0) {
      values[at] = compute(at);
      known[at] = 1;
    }
    return values[at];
  };
}
