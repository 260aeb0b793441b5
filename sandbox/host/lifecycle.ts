import { createHash } from 'node:crypto';
import type { Installation } from './installation';
import { appIdOf } from './manifest';
import { deliverEvent } from './triggers';

/** Lifecycle events carry no `eventType`. */
export function announce(site: Installation, what: 'installed' | 'upgraded'): Promise<void> {
  const app = { id: appIdOf(site.manifest), version: site.version };
  return deliverEvent(site, { id: site.id, app }, `avi:forge:${what}:app`);
}

/** Installs on the first start. Later only a major version, one with other permissions, sends an event. */
export async function deploy(site: Installation): Promise<void> {
  const { manifest, state } = site;
  const grants = JSON.stringify([manifest.permissions, manifest.modules.sql]);
  const fingerprint = createHash('sha256').update(grants).digest().readUInt32BE();
  const previous = state.entries.get('permissions');
  if (previous === fingerprint) return;
  state.write(['majorVersion', (state.entries.get('majorVersion') ?? 0) + 1]);
  await announce(site, previous === undefined ? 'installed' : 'upgraded');
  state.write(['permissions', fingerprint]);
}
