import { type Param, select } from './sql';

/** One SELECT among several. Its rows come in no particular order, and a BIGINT in them is a number. */
export interface Part {
  /** A select list. Whatever is not a plain column needs an `AS`. */
  columns: string;
  /** A long column, which is sent as it is and arrives as `text`. */
  text?: string;
  /** All that follows FROM. */
  from: string;
  params: Param[];
}

function splitColumns(list: string): string[] {
  const columns: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of list.matchAll(/[(),]/g)) {
    if (mark !== ',') depth += mark === '(' ? 1 : -1;
    else if (depth === 0) {
      columns.push(list.slice(start, index));
      start = index + 1;
    }
  }
  return [...columns, list.slice(start)].map((column) => column.trim());
}

function asPair(column: string): string {
  const [, value, name] = /^(.+)\sAS\s+`?(\w+)`?$/s.exec(column) ?? [];
  return `'${name ?? column.split('.').at(-1)}', ${value ?? column}`;
}

/** Runs several SELECTs as one statement, since a site's statements are counted. Together they must fit one answer. */
export async function selectJoined<Rows extends Record<string, object>>(parts: {
  [Name in keyof Rows]: Part | undefined;
}): Promise<{ [Name in keyof Rows]: Rows[Name][] }> {
  const wanted = Object.entries<Part | undefined>(parts).flatMap(([name, part]) =>
    part ? { name, ...part } : [],
  );
  const selects = wanted.map(
    ({ name, columns, text = 'NULL', from }) =>
      `(SELECT '${name}' AS part, CAST(JSON_OBJECT(${splitColumns(columns).map(asPair).join(', ')}) AS CHAR) AS head,
        ${text} AS body FROM ${from})`,
  );
  const rows = await select<{ part: string; head: string; body: string | null }>(
    selects.join(' UNION ALL '),
    ...wanted.flatMap(({ params }) => params),
  );
  const found = Object.fromEntries(Object.keys(parts).map((name) => [name, [] as object[]]));
  for (const { part, head, body } of rows) {
    const row = JSON.parse(head) as object;
    found[part]?.push(parts[part]?.text ? { ...row, text: body } : row);
  }
  return found as { [Name in keyof Rows]: Rows[Name][] };
}
