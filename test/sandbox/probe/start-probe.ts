import { type SiteOptions, startSite } from '../../support/site';
import { probeOptions } from './options';

export async function startProbe(options?: SiteOptions) {
  const site = await startSite({ ...probeOptions, ...options });
  const atStart = site.logs.length;
  const act = (action: string, ...args: unknown[]) =>
    site.invoke('ann', 'act', { action, args }) as Promise<{ value?; refused?: string; errno?: number }>;
  const said = () => site.logs.slice(atStart).flatMap(({ from, text }) => (from === 'app' ? text : []));
  return { site, act, said };
}
