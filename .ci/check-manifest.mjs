import { validate } from '@forge/manifest';

const { success, errors = [] } = await validate(false);
for (const { level, line, message } of errors) console.log(`manifest.yml:${line ?? 1} ${level}: ${message}`);
if (!success || errors.some(({ level }) => level === 'error')) process.exit(1);
console.log('manifest.yml is valid.');
