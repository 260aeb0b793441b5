import { describe, expect, it } from 'vitest';
import { outline, parse, read, workbook } from './files';

const gives = (tree: string, files: Record<string, string | Uint8Array>) =>
  it.each(Object.entries(files))('%s', async (_, file) => expect(outline(await parse(file))).toBe(tree));

const sheet = (rows: (string | number)[][], groups: number[] = []) =>
  workbook({ Sheet1: rows.map((cells, at) => ({ cells, group: groups[at] })) });

describe('an export of issues', () =>
  gives('PAY-1 >PAY-2 >>PAY-4 >PAY-3', {
    'Jira in Portuguese, with links and points': `Resumo,Chave da item,ID da item,Tipo de item,Chave do projeto,Link de item externo (Blocks),Link de item interno (Blocks),Campo personalizado (Story Points),Pai,Parent summary
Pagamentos,PAY-1,10231,Epic,PAY,,,1.0,,
Cartão,PAY-2,10232,História,PAY,PAY-3,,2.0,10231,Pagamentos
Boleto,PAY-3,10233,História,PAY,,PAY-2,3.0,10231,Pagamentos
Validar,PAY-4,10240,Subtarefa,PAY,,,2.0,10232,Cartão`,
    'Jira in Chinese, newest first': `问题类型,问题关键字,问题ID,父级ID,概要,经办人,优先级,自定义字段(史诗链接),自定义字段(故事点)
子任务,PAY-4,10240,10232,校验,li,高,,
故事,PAY-2,10232,,银行卡,li,高,PAY-1,2
故事,PAY-3,10233,,发票,wu,低,PAY-1,3
长篇故事,PAY-1,10231,,支付,wu,高,,1`,
    'Jira in Finnish, where a subtask also has its epic': `Yhteenveto;Asian avain;Mukautettu kenttä (Epic Link);Asian tunnus;Ylätason tunnus;Tila
Maksut;PAY-1;;10231;;Avoin
Kortti;PAY-2;PAY-1;10232;;Avoin
Lasku;PAY-3;PAY-1;10233;;Valmis
Tarkista;PAY-4;PAY-1;10240;10232;Avoin`,
    'Jira in German, with the epic’s column in English': `Vorgangsschlüssel;Vorgangs-ID;Epic Link;Übergeordnete ID;Zusammenfassung
PAY-1;10231;;;2024
PAY-2;10232;PAY-1;;404
PAY-3;10233;PAY-1;;500
PAY-4;10240;PAY-1;10232;1.2`,
    'Jira in Dutch, with Parent Link on a story too': `Samenvatting,Issuecode,Issue-id,Aangepast veld (Parent Link),Aangepast veld (Rank),Id van bovenliggend item
Betalen,PAY-1,10231,,0|i0001:,
Kaart,PAY-2,10232,PAY-1,0|i0002:,
Factuur,PAY-3,10233,PAY-1,0|i0003:,
Controle,PAY-4,10240,PAY-1,0|i0004:,10232`,
    'Jira in Turkish, which also lists subtasks': `Özet,Kayıt anahtarı,Kayıt kimliği,Alt görevler,Üst öğe,Harcanan süre
Ödeme,PAY-1,10231,,,3600
Kart,PAY-2,10232,PAY-4,10231,7200
Fatura,PAY-3,10233,,10231,10800
Doğrula,PAY-4,10240,,10232,`,
    'Jira without its ids, so that only the parent’s summary tells': `Issue key,Summary,Parent,Parent summary
PAY-1,Payments,,
PAY-2,Cards,10231,Payments
PAY-3,Invoices,10231,Payments
PAY-4,Validate,10232,Cards`,
    'Jira with a security level and a level of effort': `Issue key,Level of effort,Security Level,Summary,Parent
PAY-1,1,Staff,Payments,
PAY-2,2,Staff,Cards,PAY-1
PAY-3,3,,Invoices,PAY-1
PAY-4,2,,Validate,PAY-2`,
    'Jira with a field that is called Level': `Issue key,Issue id,Level,Summary,Parent
PAY-1,10231,3,Payments,
PAY-2,10232,1,Cards,10231
PAY-3,10233,1,Invoices,10231
PAY-4,10240,2,Validate,10232`,
    'Jira with no header': `PAY-1,10231,Payments,
PAY-2,10232,Cards,10231
PAY-3,10233,Invoices,10231
PAY-4,10240,Validate,10232`,
    'Plans, whole': `"Hierarchy","Title","Project","Releases","Team","Assignee","Sprint","Target start date","Target end date","Estimates (d)","Parent","Priority","Issue key","Issue status","Progress (%)","Progress completed (d)"
"Epic","Payments","Pay","1.0","Red",,,"01/Mar/24","01/May/24","1",,"High","PAY-1","To Do","0","0"
"Story","Cards","Pay","1.1","Red",,,,,"2","Payments","High","PAY-2","To Do","0","0"
"Sub-task","Validate","Pay","1.1.1","Red",,,,,"3","Cards","Low","PAY-4","To Do","0","0"
"Story","Invoices","Pay","1.2","Red",,,,,"2","Payments","Low","PAY-3","Done","100","2"`,
    'Plans in Swedish': `Hierarki,Rubrik,Projekt,Överordnad,Ärendenyckel
Epic,Betalningar,Pay,,PAY-1
Story,Kort,Pay,Betalningar,PAY-2
Deluppgift,Kontroll,Pay,Kort,PAY-4
Story,Fakturor,Pay,Betalningar,PAY-3`,
    'Structure, with its index': sheet([
      ['Index', 'Key', 'Summary', 'Σ Story Points'],
      [1, 'PAY-1', 'Payments', 5],
      [1.1, 'PAY-2', 'Cards', 2],
      ['1.1.1', 'PAY-4', 'Validate', 1],
      [1.2, 'PAY-3', 'Invoices', 3],
    ]),
    'a sheet with a column of keys for each level': `Epic,Story,Sub-task,Summary
PAY-1,,,Payments
,PAY-2,,Cards
,,PAY-4,Validate
,PAY-3,,Invoices`,
    'a sheet that repeats each row’s path of keys': `Epic,Story,Sub-task,Summary
PAY-1,,,Payments
PAY-1,PAY-2,,Cards
PAY-1,PAY-2,PAY-4,Validate
PAY-1,PAY-3,,Invoices`,
    'a sheet with a dash for no parent': 'Key,Parent\nPAY-1,-\nPAY-2,PAY-1\nPAY-4,PAY-2\nPAY-3,PAY-1',
  }));

describe('a plan from another tool', () =>
  gives('Move >Pack >>Books >Drive', {
    'Microsoft Project’s task table': sheet([
      ['ID', 'Active', 'Task Mode', 'Name', 'Duration', 'Start', 'Predecessors', 'Outline Level', 'Notes'],
      [1, 'Yes', 'Auto Scheduled', 'Move', '5 days', 'March 4, 2024 8:00 AM', '', 1],
      [2, 'Yes', 'Auto Scheduled', 'Pack', '3 days', 'March 4, 2024 8:00 AM', '', 2],
      [3, 'Yes', 'Auto Scheduled', 'Books', '3 days', 'March 4, 2024 8:00 AM', '', 3],
      [4, 'Yes', 'Auto Scheduled', 'Drive', '2 days', 'March 7, 2024 8:00 AM', 2, 2],
    ]),
    'Microsoft Project in French': `N°;Actif;Mode_Tâche;Nom;Durée;Prédécesseurs;Niveau_hiérarchique;Récapitulative
1;Oui;Planifié automatiquement;Move;5 jours;;1;Oui
2;Oui;Planifié automatiquement;Pack;3 jours;;2;Oui
3;Oui;Planifié automatiquement;Books;3 jours;;3;Non
4;Oui;Planifié automatiquement;Drive;2 jours;2;2;Non`,
    'Microsoft Project in Italian, whose summary says yes or no': `ID;Riepilogo;Nome attività;Durata;Livello struttura
1;Sì;Move;5 g;1
2;Sì;Pack;3 g;2
3;No;Books;3 g;3
4;No;Drive;2 g;2`,
    'Microsoft Project in Japanese': `ID,アクティブ,タスク モード,名前,期間,先行タスク,アウトライン レベル
1,はい,自動スケジュール,Move,5日,,1
2,はい,自動スケジュール,Pack,3日,,2
3,はい,自動スケジュール,Books,3日,,3
4,はい,自動スケジュール,Drive,2日,2,2`,
    'Microsoft Project with a code mask': `WBS,Task Name,Duration
PRJ-01,Move,5d
PRJ-01.01,Pack,3d
PRJ-01.01.01,Books,3d
PRJ-01.02,Drive,2d`,
    'Microsoft Project’s rows, copied without a header':
      'Move\t5 days\tMon 3/4/24\t\n   Pack\t3 days\tMon 3/4/24\t\n      Books\t3 days\tMon 3/4/24\t\n   Drive\t2 days\tThu 3/7/24\t2',
    'Project for the web, beneath its facts': sheet([
      ['Project name', 'Moving house'],
      ['Plan owner', 'Ann'],
      ['Project start date', '3/4/2024'],
      ['% complete', 0.2],
      [],
      ['Task number', 'Outline number', 'Name', 'Assigned to', 'Depends on', 'Dependents (after)'],
      [1, '1', 'Move', 'Ann'],
      [2, '1.1', 'Pack', 'Bo', '', '4FS'],
      [3, '1.1.1', 'Books', 'Bo'],
      [4, '1.2', 'Drive', 'Ann', '2FS'],
    ]),
    'Smartsheet’s workbook': sheet(
      [
        ['At Risk', 'Primary Column', 'Assigned To', 'Predecessors', 'Comments'],
        ['', 'Move', 'ann@example.com', '', 'Ask for the day off first'],
        ['', 'Pack', 'bo@example.com'],
        ['', 'Books', 'bo@example.com', '', 'They are heavy, so use small boxes'],
        ['', 'Drive', 'ann@example.com', 2],
      ],
      [0, 0, 1, 2, 1],
    ),
    'Smartsheet’s count of ancestors': `Row ID,Ancestors,Children,Task Name,% Complete
101,0,2,Move,10%
102,1,1,Pack,20%
103,2,0,Books,20%
104,1,0,Drive,0%`,
    'a list with 0 for no parent': 'ID,Parent ID,Name\n1,0,Move\n2,1,Pack\n3,2,Books\n4,1,Drive',
    'a list with NULL for no parent': 'id,parent_id,title\n1,NULL,Move\n2,1,Pack\n3,2,Books\n4,1,Drive',
    Asana: `Task ID,Created At,Name,Section/Column,Notes,Parent task,Blocked By (Dependencies)
1206001,2024-03-04,Move,To do,,,
1206002,2024-03-04,Pack,,,Move,
1206003,2024-03-04,Books,,,Pack,
1206004,2024-03-04,Drive,,,Move,Pack`,
    'Azure DevOps, with a title for each level': `ID,Work Item Type,Title 1,Title 2,Title 3,State
11,Epic,Move,,,New
12,Feature,,Pack,,New
13,User Story,,,Books,New
14,Feature,,Drive,,New`,
    'a sheet that repeats each row’s path':
      'Level 1,Level 2,Level 3,Hours\nMove,,,\nMove,Pack,,\nMove,Pack,Books,4\nMove,Drive,,2',
    'levels written as L1': 'Level,Name\nL1,Move\nL2,Pack\nL3,Books\nL2,Drive',
    'levels written out': 'Outline Level,Name\nLevel 1,Move\nLevel 2,Pack\nLevel 3,Books\nLevel 2,Drive',
    'a tree drawn in text': 'Move\n├── Pack\n│   └── Books\n└── Drive',
  }));

it.each(
  Object.entries({
    'names that are years': ['Level,Summary\n1,2024\n2,1\n2,2\n1,2025', '2024 >1 >2 2025'],
    'years under an unknown header': [
      'Taso,Nimi\n1,2024\n2,Kevät\n2,Syksy\n1,2025',
      '2024 >Kevät >Syksy 2025',
    ],
    'a numbered list': ['1. Move\n1.1 Pack\n1.2 Drive\n2. Rest', '1. Move >1.1 Pack >1.2 Drive 2. Rest'],
    'a list numbered anew at each indent': [
      '1. Move\n   1. Pack\n   2. Drive\n2. Rest',
      '1. Move >1. Pack >2. Drive 2. Rest',
    ],
    'points that look like levels': ['Points,Key\n1,A-1\n2,A-2\n3,A-3\n1,A-4\n2,A-5', 'A-1 A-2 A-3 A-4 A-5'],
    'predecessors by number': ['ID,Name,Predecessors\n1,Move,\n2,Pack,1\n3,Drive,2', 'Move Pack Drive'],
    'levels in wide digits': ['Level,Name\n１,Move\n２,Pack', 'Move >Pack'],
    'keys in Markdown’s bold and code': [
      '| Key | Name |\n|--|--|\n| **A-1** | a |\n| `A-2` | b |',
      'A-1 A-2',
    ],
    'a parent whose accents are stored apart': ['Name,Parent\nCafé,\nMenu,Cafe\u0301', 'Café >Menu'],
    'a phase as a field': ['Key,Summary,Phase\nA-1,a,Plan\nA-2,b,Plan\nA-3,c,Do', 'A-1 A-2 A-3'],
    'the odd summary that starts with a sign': [
      'Key,Summary\nA-1,--help fails\nA-2,.NET\nA-3,a\nA-4,b\nA-5,c\nA-6,d',
      'A-1 A-2 A-3 A-4 A-5 A-6',
    ],
    'a summary that equals a type': ['Key,Summary,Ama\nA-1,Bug,Bug\nA-2,b,Bug\nA-3,c,Bug', 'A-1 A-2 A-3'],
    'a status beside a note': ['Key,Status,Note\nA-1,Open,\nA-2,Open,Late\nA-3,Done,', 'A-1 A-2 A-3'],
    'a note beside namesakes': ['Key,Summary,Note\nA-1,Test,\nA-2,Test,Late\nA-3,Ship,', 'A-1 A-2 A-3'],
    'levels and parents, sorted by level': [
      'Level,Key,Parent\n1,A-1,\n2,A-2,A-1\n2,A-3,A-1\n3,A-4,A-2',
      'A-1 >A-2 >>A-4 >A-3',
    ],
    'its own export by the levels, whatever Jira’s parents are': [
      'Level,Issue key,Summary,Parent\n1,A-1,a,\n2,A-2,b,A-1\n2,A-3,c,A-1\n3,A-4,d,A-2',
      'A-1 >A-2 >A-3 >>A-4',
    ],
  }),
)('reads %s', async (_, [file, tree]) => expect(outline(await parse(file!))).toBe(tree));

it.each([
  ['Név;Megelőzők;Vázlatszint\nMove;;1\nPack;;2\nBooks;;3\nDrive;2;2', 'Move >Pack >>Books >Drive'],
  ['Phase,Task,Owner\nMove,Pack,Ann\nRest,Eat,Bo\nMove,Drive,Bo', 'Move >Pack >Drive Rest >Eat'],
  ['Epic,Story\nMove,Pack\n,Drive\nRest,Sleep\n,Eat', 'Move >Pack >Drive Rest >Sleep >Eat'],
  ['Epic,Story\nA-1,A-2\nA-1,A-3\nA-4,A-5', 'A-1 >A-2 >A-3 A-4 >A-5'],
  ['Phase,Key,Summary\nMove,A-1,a\nMove,A-2,b\nRest,A-3,c', 'Move >A-1 >A-2 Rest >A-3'],
])('asks about %j, and nests it on a yes', (file, tree) => {
  const { columns, doubts } = read(file);
  const answered = read(file, { columns: { ...columns, nesting: doubts[0]!.nesting! } });
  expect([outline(answered.tree.rows), answered.tree.problems, answered.doubts]).toEqual([tree, [], []]);
});

it.each([
  ['Path', 'Name,Path\nMove,Move\nPack,Move > Pack\nBooks,Move > Pack > Books'],
  ['Sub-tasks', 'Key,Summary,Sub-tasks\nA-1,Move,"A-2, A-3"\nA-2,Pack,\nA-3,Drive,'],
  ['Sub-tasks', 'Key,Summary,Sub-tasks\nA-1,Move,A-2\nA-2,Pack,\nA-3,Drive,'],
  ['Name', 'Name,Owner\nMove,Ann\n- Pack,Bo\n-- Books,Bo\n- Drive,Ann'],
])('warns of a hierarchy in %s that it does not read', (column, file) =>
  expect(parse(file)).rejects.toThrow(`flat, although the column “${column}” looks like a hierarchy`),
);

it('does not take the total of the ids for an issue', () =>
  expect(parse('Type,Key,Id,Summary\nBug,A-1,10001\nBug,A-2,10002\nTotal,,20003')).rejects.toThrow(
    /^Line 4: .*total/,
  ));

it.each(['', '#REF!'])('does not lose every parent to one id that is %j', (id) => {
  const { tree } = read(`Kos,Kos nr,Oru\nA-1,${id},\nA-2,10002,10001\nA-3,10003,10002`);
  expect([outline(tree.rows), tree.problems.map(({ line }) => line)]).toEqual(['A-1 A-2 >A-3', [3]]);
});

describe('a first parent that is not in the file', () => {
  const found = (file: string) => {
    const { rows, problems } = read(file).tree;
    return [outline(rows), ...problems.map(({ line, reason, outcome }) => `${line}: ${reason} ${outcome}`)];
  };

  it('is named, though a later column places the row', () =>
    expect(found('Issue key,Issue id,Parent id,Epic Link\nA-1,101,,\nA-3,103,102,A-1')).toEqual([
      'A-1 >A-3',
      '3: Its parent “102” is not in the file. It goes under line 2.',
    ]));

  it('is not replaced by a namesake', () =>
    expect(found('Issue key,Summary,Parent key,Parent summary\nA-1,Pay,,\nA-3,Bit,B-1,Pay')).toEqual([
      'A-1 A-3',
      '3: Its parent “B-1” is not in the file. It goes at the top level.',
    ]));
});
