import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';

const list = <Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodDefault<z.ZodArray<z.ZodObject<{ key: z.ZodString } & Shape>>> =>
  z.array(z.object({ key: z.string(), ...shape })).default([]);

const uiModules = list({
  title: z.string(),
  resource: z.string(),
  resolver: z.object({ function: z.string() }),
});

const filter = z
  .object({
    ignoreSelf: z.boolean(),
    appIsLicensed: z.boolean(),
    expression: z.string(),
    onError: z.string(),
  })
  .partial()
  .default({});

const egress = z.union([
  z.string().transform((address) => ({ address, category: undefined })),
  z.object({ address: z.string(), category: z.string().optional() }),
]);

const schema = z.object({
  // Strict, so that a module which the sandbox cannot run is an error rather than ignored.
  modules: z.strictObject({
    'jira:globalPage': uiModules,
    'jira:adminPage': uiModules,
    'jira:issueContext': uiModules,
    sql: list({}),
    trigger: list({ function: z.string(), events: z.array(z.string()), filter }),
    scheduledTrigger: list({
      function: z.string(),
      interval: z.enum(['fiveMinute', 'hour', 'day', 'week']),
      filter,
    }),
    consumer: list({ queue: z.string(), function: z.string() }),
    function: list({
      handler: z.string().regex(/^index\.\w+$/),
      timeoutSeconds: z.number().min(1).max(900).optional(),
    }),
  }),
  permissions: z.object({
    scopes: z.union([
      z.array(z.string()),
      z.record(z.string(), z.object({ allowImpersonation: z.boolean().optional() }).nullable()),
    ]),
    content: z
      .object({ styles: z.array(z.string()), scripts: z.array(z.string()) })
      .partial()
      .default({}),
    external: z
      .looseObject({ fetch: z.looseObject({ backend: z.array(egress).default([]) }).prefault({}) })
      .prefault({}),
  }),
  app: z.object({ id: z.string() }),
});

export type Manifest = z.infer<typeof schema>;
export type Filter = z.infer<typeof filter>;

const UI_TYPES = ['jira:globalPage', 'jira:adminPage', 'jira:issueContext'] as const;

export type UiModule = z.infer<typeof uiModules>[number] & { type: (typeof UI_TYPES)[number] };

export const uiModulesOf = ({ modules }: Manifest): UiModule[] =>
  UI_TYPES.flatMap((type) => modules[type].map((module) => ({ ...module, type })));

export const appIdOf = ({ app }: Manifest): string => app.id.slice(app.id.lastIndexOf('/') + 1);

export function scopesOf({ permissions: { scopes } }: Manifest, impersonating = false): string[] {
  if (Array.isArray(scopes)) return impersonating ? [] : scopes;
  return Object.keys(scopes).filter((scope) => !impersonating || scopes[scope]?.allowImpersonation);
}

/** A function that several modules share gets the shortest of their timeouts. */
export function timeoutSecondsOf(manifest: Manifest, functionKey: string): number {
  const { modules } = manifest;
  const brief = [...modules.trigger, ...uiModulesOf(manifest).map(({ resolver }) => resolver)];
  if (brief.some((module) => module.function === functionKey)) return 25;
  return modules.function.find(({ key }) => key === functionKey)?.timeoutSeconds ?? 55;
}

export function readManifest(appFolder: string): Manifest {
  const parsed = schema.safeParse(parse(readFileSync(join(appFolder, 'manifest.yml'), 'utf8')));
  if (!parsed.success)
    throw new Error(`The sandbox cannot run manifest.yml:\n${z.prettifyError(parsed.error)}`);
  const manifest = parsed.data;
  for (const event of manifest.modules.trigger.flatMap(({ events }) => events)) {
    const scope = event.endsWith(':user') ? 'read:jira-user' : 'read:jira-work';
    if (event.startsWith('avi:jira') && !scopesOf(manifest).includes(scope)) {
      throw new Error(`manifest.yml subscribes to ${event} without the scope ${scope}.`);
    }
  }
  return manifest;
}
