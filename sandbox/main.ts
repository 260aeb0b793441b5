import { join } from 'node:path';
import { claimFolder, siteName } from './data-folder';
import type { Installation } from './host/installation';
import { running } from './host/invocation';
import { runInBackground } from './host/time-passing';
import { openSite } from './open-site';
import { readOptions, USAGE } from './options';
import { loadAssets } from './server/assets';
import { serve } from './server/server';
import { embeddedEngine } from './sql/embedded-engine';
import { serverEngine } from './sql/server-engine';

const PARENT_CHECK_MS = 500;

/** npm hands a signal to the shell that it started, which may end without passing it on. */
function onStop(stop: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
  const { ppid } = process;
  if (process.env.npm_lifecycle_event)
    setInterval(() => process.ppid !== ppid && stop(), PARENT_CHECK_MS).unref();
}

async function main(): Promise<void> {
  const options = readOptions(process.argv.slice(2), process.env);
  if (options.help) return console.log(USAGE);
  const folder = claimFolder(options.data ?? join('.lens-data', siteName(options.site)));
  console.log(`Starting Lens with its data in ${folder}`);
  const engine = options.sqlUrl ? serverEngine(options.sqlUrl) : embeddedEngine(join(folder, 'sql'));
  const opening = openSite(folder, engine, options);
  const serving = loadAssets().then((assets) => serve(() => opening, assets, options.port));
  const [site, server] = await Promise.all([opening, serving]);
  const stopBackground = runInBackground(() => site);

  process.on('unhandledRejection', (reason) => reportStray(site, reason));
  process.on('uncaughtException', (error) => reportStray(site, error));
  onStop(() => {
    if (site.stopped) return;
    stopBackground();
    site.stop();
    void Promise.allSettled([server.close(), engine.close()]).then(() => process.exit(0));
  });
  console.log(`Lens is ready at ${server.url}`);
}

/** An error that nothing awaited ends the invocation that it came from, not the sandbox. */
function reportStray(site: Installation, error: unknown): void {
  const invocation = running.getStore();
  site.log({
    from: 'host',
    level: 'error',
    name: invocation?.name,
    text: (error instanceof Error && error.stack) || String(error),
  });
  void invocation?.kill();
}

main().catch((error: Error) => {
  console.error(`Lens could not start. ${error.message}`);
  process.exit(1);
});
