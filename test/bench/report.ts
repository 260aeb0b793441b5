const figure = (value: number) => value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 2 : 0 });

export const count = (rows: number) => rows.toLocaleString('en');

/** The results as Markdown, with each target judged. */
export class Report {
  private readonly targets: string[][] = [];
  private readonly sections: string[] = [];

  /** `value` must not exceed `limit`. */
  atMost(measure: string, value: number, limit: number, unit: string, detail = '') {
    this.targets.push([
      measure,
      `≤ ${figure(limit)}${unit}`,
      `${figure(value)}${unit}`,
      detail,
      value <= limit ? 'met' : '**missed**',
    ]);
  }

  /** `ms` must be within `times` the time of `baseMs`. */
  within(measure: string, ms: number, times: number, baseMs: number) {
    this.atMost(measure, ms / baseMs, times, '×', `${figure(ms)} ms against ${figure(baseMs)} ms`);
  }

  section(title: string, head: string[], rows: (string | number)[][]) {
    const line = (cells) =>
      `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`;
    this.sections.push(
      [`### ${title}\n`, line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n'),
    );
  }

  toString() {
    this.section('Targets', ['Measure', 'Target', 'Result', 'Detail', 'Verdict'], this.targets);
    return this.sections.toReversed().join('\n\n');
  }
}
