import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import type { Installation } from './host/installation';
import { writeAtomically } from './host/journal';

const SAVE_EVERY_MS = 250;

export const savedSiteIn = (folder: string): string => join(folder, 'site.json');

/** Names a site file by its content. */
export const siteName = (file?: string): string =>
  file ? `site-${createHash('sha256').update(fs.readFileSync(file)).digest('hex').slice(0, 8)}` : 'demo';

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process answers until its parent collects it.
    return !fs.existsSync('/proc/self') || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Makes the folder and takes it for this process: two engines on one folder would corrupt it. */
export function claimFolder(path: string): string {
  const folder = resolve(path);
  const lock = join(folder, 'lock');
  fs.mkdirSync(folder, { recursive: true });
  const holder = fs.existsSync(lock) ? Number(fs.readFileSync(lock, 'utf8')) : 0;
  if (holder > 0 && holder !== process.pid && isRunning(holder)) {
    throw new Error(`Process ${holder} is using ${folder}. Stop it, or choose another folder with --data.`);
  }
  fs.writeFileSync(lock, String(process.pid));
  process.once('exit', () => fs.rmSync(lock, { force: true }));
  return folder;
}

/** Saves Jira's data shortly after each change, and on exit. */
export function keepSiteSaved({ jira }: Installation, folder: string): void {
  const save = (): void => {
    if (jira.changed) writeAtomically(savedSiteIn(folder), JSON.stringify(jira.standIn.site()));
    jira.changed = false;
  };
  jira.changed ||= !fs.existsSync(savedSiteIn(folder));
  save();
  setInterval(save, SAVE_EVERY_MS).unref();
  process.once('exit', save);
}
