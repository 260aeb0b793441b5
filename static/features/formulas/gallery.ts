import type { FormulaFormat } from '../../../src/contract/formulas';

export interface Sample {
  name: string;
  note: string;
  format: FormulaFormat;
  formula: string;
}

const sample = (name: string, note: string, format: FormulaFormat, ...lines: string[]): Sample => ({
  name,
  note,
  format,
  formula: lines.join('\n'),
});

export const GALLERY: Sample[] = [
  sample(
    'WSJF',
    'Cost of delay over job size',
    'number',
    'WITH costOfDelay = businessValue + timeCriticality + riskReduction :',
    'WITH size = DEFAULT(jobSize, storyPoints) :',
    'IF size > 0 : ROUND(costOfDelay / size, 1)',
  ),
  sample(
    'RICE',
    'Reach, impact and confidence over effort',
    'number',
    '// Confidence is a percentage, such as 80.',
    'IF effort > 0 : ROUND(reach * impact * confidence / 100 / effort, 1)',
  ),
  sample(
    'Days overdue',
    'Of open issues past their due date',
    'number',
    'IF dueDate < TODAY() AND statusCategory != "Done" :',
    '  DAYS_BETWEEN(dueDate, TODAY())',
  ),
  sample('Age', 'Days since the issue was created', 'number', 'DAYS_BETWEEN(created, NOW())'),
  sample(
    'Time to resolve',
    'Days from created to resolved',
    'number',
    'IF resolved : ROUND(CALENDAR_DAYS(resolved - created), 1)',
  ),
  sample(
    'Share of the parent',
    'By story points',
    'percent',
    'WITH whole = PARENT{SUM{storyPoints}} :',
    'IF whole > 0 : SUM{storyPoints} / whole',
  ),
  sample(
    'Bug share',
    'Of the issues at and beneath a row',
    'percent',
    'IF COUNT{key} > 0 : COUNT#truthy{type = "Bug"} / COUNT{key}',
  ),
  sample(
    'Estimate overrun',
    'Time spent and left, against the estimate',
    'percent',
    'WITH planned = SUM{originalEstimate} :',
    'WITH left = SUM{IF statusCategory != "Done" : remainingEstimate} :',
    'IF planned > 0 : (SUM{timeSpent} + left) / planned - 1',
  ),
  sample(
    'Unestimated children',
    'Issues directly beneath without points',
    'number',
    'COUNT#children#truthy{key AND NOT DEFINED(storyPoints)} OR undefined',
  ),
  sample(
    'Blocked by open work',
    'Blockers that are not known to be done',
    'text',
    '// A blocker outside this lens counts as open.',
    'issueLinks',
    '  .FILTER($.type = "Blocks" AND $.destination = this)',
    '  .MAP($.source)',
    '  .FILTER(IFERR($.statusCategory != "Done", 1))',
  ),
  sample(
    'Health',
    'Late, at risk, on track or done',
    'lozenge',
    'WITH open = COUNT#truthy{key AND statusCategory != "Done"} :',
    'WITH late = COUNT#truthy{dueDate < TODAY() AND statusCategory != "Done"} :',
    'IF COUNT{key} = 0 : undefined',
    'ELSE IF open = 0 : ":panel[Done]{backgroundColor=gray}"',
    'ELSE IF late = 0 : ":panel[On track]{backgroundColor=green}"',
    'ELSE IF late = open OR dueDate < TODAY() : ":panel[Late]{backgroundColor=red}"',
    'ELSE ":panel[At risk]{backgroundColor=yellow}"',
  ),
];
