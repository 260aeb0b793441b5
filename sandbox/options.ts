import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { License } from './host/site';

export const USAGE = `Runs Lens against a stand-in for Forge and Jira.

  --port N          Port on 127.0.0.1 (default 4173; 0 takes a free one)
  --data DIR        Where state is kept (default: a folder for each site under .lens-data)
  --site FILE       A site file, gzipped or not (default: a generated demo site)
  --latency         Adds assumed round trips: invoke 100 ms, Jira 200 ms, SQL and KVS 15 ms
  --license STATE   active or inactive (default: none, as in development)

LENS_SQL_URL names a MySQL-compatible server to use in place of the embedded one.
SENTRY_DSN and every other LENS_* variable reach the app as Forge variables.`;

export interface Options {
  port: number;
  data?: string;
  site?: string;
  latency: boolean;
  license?: License;
  help: boolean;
  sqlUrl?: string;
  variables: Record<string, string>;
}

export function readOptions(args: string[], env: NodeJS.ProcessEnv): Options {
  const { port, data, site, latency, license, help } = parseArgs({
    args,
    options: {
      port: { type: 'string', default: '4173' },
      data: { type: 'string' },
      site: { type: 'string' },
      latency: { type: 'boolean', default: false },
      license: { type: 'string' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port takes a number up to 65535, not "${port}".`);
  if (site !== undefined && !existsSync(site)) throw new Error(`There is no site file at ${resolve(site)}.`);
  if (license !== undefined && !/^(in)?active$/.test(license)) {
    throw new Error(`--license takes active or inactive, not "${license}".`);
  }
  const variables = Object.entries(env).flatMap(([name, value]): [string, string][] =>
    value && /^(SENTRY_DSN$|LENS_(?!SQL_URL$))/.test(name) ? [[name, value]] : [],
  );
  return {
    port: Number(port),
    data,
    site,
    latency,
    license: license === undefined ? undefined : { active: license === 'active' },
    help,
    sqlUrl: env.LENS_SQL_URL || undefined,
    variables: Object.fromEntries(variables),
  };
}
