import { parseArgs } from 'node:util';

export const {
  site: siteFile,
  as,
  only,
} = parseArgs({
  options: {
    site: { type: 'string' },
    as: { type: 'string', default: 'lead' },
    only: { type: 'string', multiple: true },
  },
}).values;

export const progress = (text: string) => console.error(`${Math.round(process.uptime())} s: ${text}`);
