import api, { route } from '@forge/api';
import { makeResolver } from '@forge/resolver';
import { sql } from '@forge/sql';

const KEYS_PER_PAGE = 100;

/** The baseline: one resolver joins all rows, and checks BROWSE with a JQL key list, a page at a time. */
export const resolve = makeResolver({
  /** The least that a page can ask for: rows as they are stored, for anyone. */
  async first() {
    const { rows } = await sql.executeRaw('SELECT fields FROM issues ORDER BY id LIMIT 500');
    return rows.map((row) => JSON.parse(row.fields));
  },

  async open() {
    const { rows } = await sql.executeRaw(
      'SELECT r.id, r.parent_id, i.issue_key, i.fields FROM lens_rows r JOIN issues i ON i.id = r.issue_id ORDER BY r.id',
    );
    const visible = new Set();
    for (let at = 0; at < rows.length; at += KEYS_PER_PAGE) {
      const keys = rows.slice(at, at + KEYS_PER_PAGE).map((row) => row.issue_key);
      const response = await api.asUser().requestJira(route`/rest/api/3/search/jql`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ jql: `key in (${keys.join()})`, fields: ['key'], maxResults: KEYS_PER_PAGE }),
      });
      for (const { key } of (await response.json()).issues) visible.add(key);
    }
    return rows
      .filter((row) => visible.has(row.issue_key))
      .map((row) => ({ key: row.issue_key, ...JSON.parse(row.fields) }));
  },
});
