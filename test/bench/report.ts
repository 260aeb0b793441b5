const figure = (value: number) => value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 2 : 0 });

export const count = (rows: number) => Math.round(rows).toLocaleString('en');

function table(title: string, head: string[], rows: (string | number)[][]) {
  const line = (cells) =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`;
  return [`### ${title}\n`, line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n');
}

/** The results as Markdown, with each target judged. Each also goes to standard error as it comes. */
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
    console.error(`  ${this.targets.at(-1).filter(Boolean).join(' | ')}`);
  }

  /** `ms` must be within `times` the time of `baseMs`. */
  within(measure: string, ms: number, times: number, baseMs: number) {
    this.atMost(measure, ms / baseMs, times, '×', `${figure(ms)} ms against ${figure(baseMs)} ms`);
  }

  section(title: string, head: string[], rows: (string | number)[][]) {
    this.sections.unshift(table(title, head, rows));
    console.error(this.sections[0]);
  }

  toString() {
    const head = ['Measure', 'Target', 'Result', 'Detail', 'Verdict'];
    return [table('Targets', head, this.targets), ...this.sections].join('\n\n');
  }
}
