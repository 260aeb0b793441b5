import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Ajv } from 'ajv';

export interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema: { type?: string; enum?: string[]; items?: { type?: string; enum?: string[] } };
}

interface Content {
  content?: { 'application/json'?: { schema?: object; example?: string } };
}

export interface Operation {
  parameters?: Parameter[];
  requestBody?: Content & { required?: boolean };
  responses: Record<string, Content | undefined>;
  security: { OAuth2?: string[] }[];
}

interface Description {
  paths: Record<string, Record<string, Operation>>;
  components: {
    schemas: Record<string, { anyOf?: unknown; properties?: unknown; additionalProperties?: unknown }>;
  };
}

const FILES = ['jira-platform-v3.json.gz', 'jira-software.json.gz'];
const folder = process.env.LENS_OPENAPI_DIR;
if (!folder) throw new Error(`Set LENS_OPENAPI_DIR to the folder that holds ${FILES.join(' and ')}.`);

const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:?\d\d)$/;
const ajv = new Ajv({
  strict: false,
  allErrors: true,
  validateSchema: false,
  logger: false,
  // The stand-in's icons have root-relative URLs.
  formats: { uri: /^(https:\/)?\/\S+$/, 'date-time': TIME, date: /^\d{4}-\d\d-\d\d$/ },
});

const descriptions = FILES.map((file) => {
  // Both files go into one validator, so each reference has to name its own.
  const text = gunzipSync(readFileSync(join(folder, file)))
    .toString()
    .replaceAll('"#/components/', `"${file}#/components/`);
  const description: Description = JSON.parse(text);
  // Some unions forbid further properties and declare none, so that nothing could match them.
  for (const schema of Object.values(description.components.schemas)) {
    if (schema.anyOf && !schema.properties) delete schema.additionalProperties;
  }
  ajv.addSchema({ components: { schemas: description.components.schemas } }, file);
  return description;
});

const templates = descriptions
  .flatMap(({ paths }) => Object.entries(paths))
  .sort(([a], [b]) => a.split('{').length - b.split('{').length)
  .map(([path, operations]) => ({
    path,
    operations,
    pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
  }));

export function findOperation(method: string, pathname: string) {
  const found = templates.find(
    ({ pattern, operations }) => pattern.test(pathname) && operations[method.toLowerCase()],
  );
  return found && { path: found.path, operation: found.operations[method.toLowerCase()]! };
}

export const scopesFor = ({ security }: Operation) => security.find(({ OAuth2 }) => OAuth2)?.OAuth2;

export const platformSchema = (name: string) => ({ $ref: `${FILES[0]}#/components/schemas/${name}` });

export function violations(subject: string, schema: object, value: unknown) {
  const validate = ajv.compile(schema);
  if (validate(value)) return [];
  return validate.errors!.map(
    ({ instancePath, message, params }) => `${subject}${instancePath} ${message} ${JSON.stringify(params)}`,
  );
}
