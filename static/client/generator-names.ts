import type { Invoke } from '../../src/contract/calls';
import type { FieldInfo } from '../../src/contract/fields';
import { generatorSentence } from '../../src/core/outline/generator-rows';
import type { LensRow } from '../../src/core/outline/nodes';
import { remembered } from './remembered';
import { createStore } from './store';

/** Names each generator's row with its sentence, so that Find and messages treat it as any other. */
export class GeneratorNames {
  /** A lens loads only the fields of generators that are not paused. The others' names come from the site's list. */
  readonly listed = createStore<readonly FieldInfo[]>([]);
  private isAsked = false;
  readonly generatorsIn = remembered((rows: readonly LensRow[]) => rows.filter(({ generator }) => generator));

  constructor(private readonly invoke: Invoke) {}

  named(rows: readonly LensRow[], loaded: readonly FieldInfo[]): LensRow[] {
    const [generators, fields] = [this.generatorsIn(rows), [...loaded, ...this.listed.get()]];
    const isLacking = generators.some(({ generator }) => {
      const config = generator?.config;
      return config && 'field' in config && !loaded.some(({ id }) => id === config.field);
    });
    if (isLacking && !this.isAsked) this.list();
    // As text, because every refresh brings the same fields as new objects.
    const sentences = generators.map(({ generator }) => generator && generatorSentence(generator, fields));
    return this.withNames(rows, JSON.stringify(sentences));
  }

  private readonly withNames = remembered((rows: readonly LensRow[], sentences: string) => {
    const names = JSON.parse(sentences) as string[];
    return rows.map((row) => (row.generator ? { ...row, name: names.shift() } : row));
  });

  private list(): void {
    this.isAsked = true;
    // Without the list, such a generator names its field by id.
    this.invoke('listFields', {}).then(
      ({ fields }) => this.listed.set(fields),
      () => undefined,
    );
  }
}
