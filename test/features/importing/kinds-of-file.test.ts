import { describe, expect, it } from 'vitest';
import { outline, parse, read, workbook } from './files';

const gives = (tree: string, files: Record<string, string | Uint8Array>) =>
  it.each(Object.entries(files))('%s', async (_, file) => expect(outline(await parse(file))).toBe(tree));

const link = (key: string, text = key, kind = '') =>
  `<a class="issue-link ${kind}" href="https://jira.example.com/browse/${key}">${text}</a>`;

// Where a file's headers are made-up words, only its content can have told the reader what a column is.
describe('issues under their parents', () =>
  gives('APP-1 >APP-2 >>APP-3', {
    'Jira, with parents as ids, beside links, points and comments':
      'Vel,Kos,Kos nr,Mur (Tak),Pil (Tak),Zem,Zem,Dal,Oru\nAim,APP-1,10001,APP-3,,"a\n```\nb\n```",c,1,\nPart,APP-2,10002,,,,,2,10001\nBit,APP-3,10003,,APP-1,,,3,10002',
    'Jira, with a parent’s key and summary':
      'Kos,Vel,Oru,Oru vel\nAPP-1,Aim,,\nAPP-2,Part,APP-1,Aim\nAPP-3,Bit,APP-2,Part',
    'Jira in Russian':
      'Тема;Ключ задачи;Идентификатор задачи;Родитель\nЦель;APP-1;101;\nЧасть;APP-2;102;101\nШаг;APP-3;103;102',
    'Data Center, with three parent columns':
      'Summary,Issue key,Issue id,Parent id,Custom field (Epic Link),Custom field (Parent Link)\nAim,APP-1,101,,,\nPart,APP-2,102,,,APP-1\nBit,APP-3,103,102,APP-1,',
    'Data Center, with custom fields in another language':
      'Vel,Kos,Kos nr,Tir (Ama),Tir (Bel),Tir (Cor)\nAim,APP-1,101,,,x\nPart,APP-2,102,,APP-1,y\nBit,APP-3,103,APP-2,,z',
    'Data Center in German':
      'Vorgangsschlüssel,Benutzerdefinierte Felder (Epic-Verknüpfung),Übergeordnet\nAPP-1,,\nAPP-2,APP-1,\nAPP-3,,APP-2',
    'an Epic Link that holds the Epic Name':
      'Key,Summary,Epic Name,Epic Link\nAPP-1,Aim,One,\nAPP-2,Part,Two,One\nAPP-3,Bit,,Two',
    'Plans, with parents by title':
      'Hierarchy,Title,Parent,Issue key\nInitiative,Pay,,APP-1\nEpic,Cards,Pay,APP-2\nStory,Cards,Cards,APP-3',
    'a parent as its key and title': 'Key,Parent\nAPP-1,\nAPP-2,APP-1 Aim\nAPP-3,APP-2: Part',
    'ids in scientific notation':
      'Key,Id,Parent\nAPP-1,10000,\nAPP-2,1.0001E+04,1.0000E+04\nAPP-3,10002,"1,0001E+04"',
    'ids that lost digits and still differ':
      'Key,Id,Parent\nAPP-1,10012,\nAPP-2,2.35E+04,1.00E+04\nAPP-3,30000,23456',
    'two exports, joined': 'Key,Parent\nAPP-1,\nAPP-2,APP-1\nKey,Parent\nAPP-3,APP-2',
    'Jira’s Excel export, which is HTML': `<!DOCTYPE html><html><style>td{}</style><table><tr><td colspan=3>3 issues</table>
      <table id="issuetable"><tr><th>Key<th>Summary<th>Epic Link
      <tr><td>\n ${link('APP-1')}<td><p>Aim &amp; more<table><tr><td>inner</table><td class="customfield_1">&nbsp;
      <tr><td>${link('APP-2')}<td>Part<td class="customfield_1">${link('APP-1', 'The aim')}
      <tr><td>${link('APP-3')}<td>${link('APP-2', 'APP-2', 'parentIssue')} Bit<td></table>`,
    'Structure’s row outline, beside Jira’s parent': workbook({
      Notes: [{ cells: ['Read me'] }],
      Plan: [
        { cells: ['Key', 'Parent', 'Summary'] },
        ...[1, 2, 3].map((n) => ({ cells: [`APP-${n}`, 'APP-9', 'Text'], group: n - 1 })),
      ],
    }),
    'indented keys': 'APP-1\n  APP-2\n    APP-3',
    'keys with their titles, indented by tabs': 'APP-1 Aim\n\tAPP-2 Part, first\n\t\tAPP-3 Bit',
  }));

describe('a plan', () =>
  gives('Launch >Design >>Sketch >Build', {
    'GanttProject, with its people beneath':
      'ID,Name,Duration,Predecessors,Outline number\n0,Launch,1,,1\n1,Design,2,,1.1\n2,Sketch,3,,1.1.1\n3,Build,2,1,1.2\n\n\nID,Name,Default role\n0,Ann,Developer',
    'Microsoft Project, with its own row and an empty one':
      'ID,Summary,Name,Predecessors,Outline_Level\n0,Yes,Launch,,0\n1,Yes,Design,,1\n2,,,,\n3,No,Sketch,,2\n4,No,Build,1,1',
    'Microsoft Project in German':
      'Nr.;Vorgangsname;Dauer;Gliederungsebene\n1;Launch;1;1\n2;Design;2;2\n3;Sketch;2;3\n4;Build;1;2',
    'outline numbers, out of order': 'Vel,Kos\nLaunch,1.0\nSketch,1.1.1\nDesign,1.1\nBuild,1.2',
    'outline numbers with no header': '1,Launch\n1.1,Design\n1.1.1,Sketch\n1.2,Build',
    'outline codes with letters': 'WBS,Task\nA,Launch\nA.1,Design\nA.1.1,Sketch\nA.2,Build',
    'outline numbers that a workbook holds as decimals': workbook({
      Plan: [
        ['WBS', 'Vel'],
        [1, 'Launch'],
        [1.1, 'Design'],
        ['1.10.1', 'Sketch'],
        [1.2, 'Build'],
      ].map((cells) => ({ cells })),
    }),
    'levels before the names': 'Kos,Vel\n1,Launch\n2,Design\n3,Sketch\n2,Build',
    'parents by row number': 'No,Item,Parent no\n1,Launch,\n2,Design,1\n3,Sketch,2\n4,Build,1',
    'Excel’s indents': workbook({
      Plan: ['Name', 'Launch', 'Design', 'Sketch', 'Build'].map((name, at) => ({
        cells: [name],
        indent: [0, 0, 1, 2, 1][at],
      })),
    }),
    'indented cells': 'Task Name,Days\nLaunch,9\n   Design,4\n      Sketch,1\n   Build,5',
    'indented text': 'Launch\n\tDesign\n\t\tSketch\n\tBuild\n',
    'a column for each level': 'Phase,Step,Task,Owner\nLaunch,,,Ann\n,Design,,Bo\n,,Sketch,Cy\n,Build,,Di',
    'numbered columns for the levels': 'Level 1,Level 2,Level 3\nLaunch,,\n,Design,\n,,Sketch\n,Build,',
    'a Markdown list': '# Launch\n\n- Design\n  - [x] Sketch\n- Build',
    'a Markdown fence': '```csv\nLevel,Summary\n1,Launch\n2,Design\n3,Sketch\n2,Build\n```\n',
    'a Markdown table among prose':
      'Here it is:\n```\n| Level | Name |\n|---|:--|\n| 1 | Launch |\n| 2 | Design |\n| 3 | Sketch |\n| 2 | Build |\n```\nEnjoy!',
  }));

describe('a flat list stays flat and whole', () =>
  gives('APP-1 APP-2 APP-3 APP-4', {
    'with links':
      'Key,Outward issue link (Blocks),Depends on\nAPP-1,,\nAPP-2,APP-1,APP-1\nAPP-3,APP-1,APP-2\nAPP-4,,',
    'with links in another language': 'Mur (Tak),Kos,Pil (Tak)\n,APP-1,\nAPP-1,APP-2,\nAPP-1,APP-3,\n,APP-4,',
    'with points': 'Story Points,Id,Key\n1,1,APP-1\n2,2,APP-2\n3,3,APP-3\n2,4,APP-4',
    'with points in Jira’s export in another language':
      'Kos,Kos nr,Dal\nAPP-1,101,1\nAPP-2,102,2\nAPP-3,103,3\nAPP-4,104,2',
    'with decimals and versions':
      'Key,Dal,Fix version\nAPP-1,1,1.0\nAPP-2,1.5,1.1\nAPP-3,2,1.2\nAPP-4,2.5,2.0',
    'with a stray space': 'Key,Summary\nAPP-1,a\nAPP-2, b\nAPP-3,c\nAPP-4,d',
    'with keys under Id': 'ID,Summary\nAPP-1,a\nAPP-2,b\nAPP-3,c\nAPP-4,d',
    'with keys under a name for summaries': 'Work item,Summary\nAPP-1,a\nAPP-2,b\nAPP-3,c\nAPP-4,d',
    'with no header': 'APP-1,Name,Task\nAPP-2,b,Bug\nAPP-3,c,Task\nAPP-4,d,Task',
    'as links of any form':
      'https://x.example.com/browse/APP-1?a=b\nhttps://x.example.com/servicedesk/customer/portal/1/APP-2\nＡＰＰ－３\n[Four](https://x.example.com/browse/APP-4)',
  }));

it('keeps a first row that is a folder', async () => {
  expect(outline(await parse(',Design\nAPP-1,Sign in\nAPP-2,Sign out'))).toBe('Design APP-1 APP-2');
  expect(outline(await parse('Now\n  APP-1\nLater\n  APP-2'))).toBe('Now >APP-1 Later >APP-2');
  await expect(parse('https://x.example.com/secure/Dashboard.jspa\nAPP-1\nAPP-2')).rejects.toThrow(
    /^Line 1: /,
  );
});

it('follows indents past the eight levels of Excel’s outline', async () => {
  const rows = Array.from({ length: 10 }, (_, at) => ({
    cells: ['Step'],
    group: Math.min(at, 7),
    indent: at,
  }));
  expect((await parse(workbook({ Plan: [{ cells: ['Summary'] }, ...rows] }))).at(-1)!.depth).toBe(9);
});

it.each([
  ['Key,Oru\nAPP-1,\nAPP-2,APP-1\nAPP-3,APP-1', /flat, but the column “Oru” may name each row’s parent/],
  ['Key,Dal\nAPP-1,1\nAPP-2,2\nAPP-3,2', /flat, but the column “Dal” may give each row’s level/],
  ['Key,Parent,Oru\nAPP-1,,\nAPP-2,APP-1,\nAPP-3,,APP-1', /no parent, but the column “Oru”/],
])('asks about %j, and nests it on a yes', async (file, question) => {
  await expect(parse(file)).rejects.toThrow(question);
  const { columns, doubts } = read(file);
  const answered = read(file, { columns: { ...columns, nesting: doubts[0]!.nesting! } });
  expect([outline(answered.tree.rows), answered.doubts]).toEqual(['APP-1 >APP-2 >APP-3', []]);
});

it.each([
  [
    'Key,Id,Parent\nAPP-1,10001,\nAPP-2,10002,\nAPP-3,10003,1.00E+04',
    /^Line 4: .*“1.00E\+04” fits several rows/,
  ],
  ['Key,Title,Parent\nA-1,Pay,\nA-2,Pay,\nA-3,Other,\nA-4,Bit,Pay', /^Line 5: Several rows are called “Pay”/],
  ['WBS,Name\n1,Launch\n1.1.1,Sketch', /^Line 3: Its parent “1.1” is not in the file/],
  ['Key,Summary,Status\nA-1,a,Open\nKey,Summary,Parent\nA-2,b,A-1', /Another table starts on line 3/],
  ['Hierarchy,Key\nEpic,A-1\nStory,A-2', /flat, although the column “Hierarchy”/],
  ['Launch,Ann\nDesign,Bo', /Is it a header\?/],
])('names what it cannot settle in %j', (file, message) => expect(parse(file)).rejects.toThrow(message));
