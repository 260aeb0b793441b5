import { readFileSync } from 'node:fs';
import { extname, relative, sep } from 'node:path';
import { type CSPDetails, CSPInjectionService } from '@forge/csp';
import { filesUnder } from '../build/cached';
import { buildPage } from '../build/page';
import { buildUi } from '../build/ui';
import type { Manifest } from '../host/manifest';

export const APP_PATH = '/forge-cdn/';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export type Assets = Map<string, { type: string; body: Buffer | string }>;

/** The app's UI and the sandbox's page, built if need be, by URL path. */
export async function loadAssets(): Promise<Assets> {
  const [ui, page] = await Promise.all([buildUi(), buildPage()]);
  const assets: Assets = new Map();
  for (const [prefix, folder] of Object.entries({ [APP_PATH]: ui, '/sandbox/page/': page })) {
    for (const file of filesUnder(folder)) {
      const path = prefix + relative(folder, file).replaceAll(sep, '/');
      const bytes = readFileSync(file);
      const body = path === `${APP_PATH}index.html` ? withBridge(bytes.toString()) : bytes;
      assets.set(path, { type: TYPES[extname(file)] ?? 'application/octet-stream', body });
    }
  }
  return assets;
}

const withBridge = (html: string): string =>
  html.replace(/<head[^>]*>/, '$&<script src="/sandbox/page/bridge.js"></script>');

/** The policy that Forge serves a Custom UI bundle under, without its report address. */
export function contentSecurityPolicy({ permissions: { content } }: Manifest): string {
  const sources = (names: string[] = []): string[] =>
    names.map((name) => (name === 'blob:' ? name : `'${name}'`));
  const existingCSPDetails = {
    'style-src': sources(content.styles),
    'script-src': sources(content.scripts),
  } as CSPDetails;
  return new CSPInjectionService()
    .getInjectableCSP({ existingCSPDetails, microsEnv: 'prod' })
    .filter((directive) => !directive.startsWith('report-uri'))
    .join('; ');
}
