import { cpus, totalmem } from 'node:os';
import { only, progress } from './options';
import { PARTS } from './parts';
import { Report } from './report';
import { Stage } from './stage';

async function main() {
  const names = Object.keys(PARTS);
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown) throw `The benchmark has no part "${unknown}". It has: ${names.join(', ')}.`;
  const [report, stage] = [new Report(), new Stage()];
  const failed = [];
  for (const name of names.filter((one) => only?.includes(one) ?? true)) {
    progress(name);
    await PARTS[name](report, stage).catch((error) => {
      console.error(error);
      failed.push(name);
    });
    await stage.tidy();
  }
  const violations = stage.violations();
  report.atMost('Platform limits broken', violations.length, 0, '', [...new Set(violations)].join(' '));

  const chromium = await stage.close();
  const setting = [
    `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
    `Node ${process.versions.node}`,
    chromium && `Chromium ${chromium}`,
    process.env.LENS_SQL_URL ? 'a MariaDB server' : 'embedded MariaDB',
  ];
  progress('done');
  console.log(`${setting.filter(Boolean).join('; ')}.\n\n${report}`);
  if (failed.length > 0) throw `These parts did not finish: ${failed.join(', ')}.`;
}

main().then(
  () => process.exit(0),
  (error) => (console.error(error), process.exit(1)),
);
