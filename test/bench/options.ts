import { parseArgs } from 'node:util';

export const { site: siteFile, as } = parseArgs({
  options: { site: { type: 'string' }, as: { type: 'string', default: 'lead' } },
}).values;
