/** Ids and names compare byte for byte, whatever the engine's default collation is. */
export const createTable = (name: string, body: string): string =>
  `CREATE TABLE IF NOT EXISTS ${name} (${body}) DEFAULT CHARSET = utf8mb4 COLLATE = utf8mb4_bin`;
