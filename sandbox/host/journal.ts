import fs from 'node:fs';

type Change<Value> = [key: string, value?: Value];

const COMPACT_AFTER_BYTES = 64 * 1024 * 1024;

export function writeAtomically(file: string, text: string): void {
  fs.writeFileSync(`${file}.draft`, text);
  fs.renameSync(`${file}.draft`, file);
}

/** A map that survives a kill: each batch of changes is one appended line. Without a file it is in memory. */
export class Journal<Value> {
  private readonly map = new Map<string, Value>();
  private appended = 0;

  constructor(private readonly file?: string) {
    if (!file || !fs.existsSync(file)) return;
    // What follows the last newline is a write that a kill cut short.
    const lines = fs.readFileSync(file, 'utf8').split('\n').slice(0, -1);
    for (const line of lines) this.apply(JSON.parse(line) as Change<Value>[]);
    this.compact(file);
  }

  get entries(): ReadonlyMap<string, Value> {
    return this.map;
  }

  /** A change without a value deletes its key. */
  write(...changes: Change<Value>[]): void {
    this.apply(changes);
    if (!this.file || changes.length === 0) return;
    const line = `${JSON.stringify(changes)}\n`;
    fs.appendFileSync(this.file, line);
    this.appended += line.length;
    if (this.appended > COMPACT_AFTER_BYTES) this.compact(this.file);
  }

  private apply(changes: Change<Value>[]): void {
    for (const [key, value] of changes) {
      if (value === undefined) this.map.delete(key);
      else this.map.set(key, value);
    }
  }

  private compact(file: string): void {
    writeAtomically(file, [...this.map].map((entry) => `${JSON.stringify([entry])}\n`).join(''));
    this.appended = 0;
  }
}
