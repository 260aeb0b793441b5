import { parseArgs } from 'node:util';

const { values } = parseArgs({
  options: {
    site: { type: 'string' },
    as: { type: 'string', default: 'lead' },
    only: { type: 'string', multiple: true },
  },
});

export const { site: siteFile, as } = values;
export const only = values.only?.flatMap((names) => names.split(','));

export const progress = (text: string) => console.error(`${Math.round(process.uptime())} s: ${text}`);
