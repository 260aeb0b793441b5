/** Headers only add weight to what a column's content shows, so a language that is missing here still reads. */

/** In lower case, without accents, spaces or signs. */
const plain = (header: string): string =>
  header
    .slice(0, 200)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\d]/gu, '');

const anyOf = (words: string): string => words.split(/\s+/).map(plain).join('|');
const exactly = (words: string): RegExp => new RegExp(`^(?:${anyOf(words)})$`);
/** `endings` are too short to count inside another word. */
const holding = (words: string, endings?: string): RegExp =>
  new RegExp(anyOf(words) + (endings ? `|(?:${anyOf(endings)})$` : ''));

const PARENT = `parent principal padre übergeordnet genitore bovenliggend nadrzędn nadřazen överordnad overordnet
  родител 親 父 상위 부모`;

/** Whole headers, the most telling first. */
const NAMES = {
  key: [exactly('issuekey workitemkey'), exactly('key')],
  summary: [
    exactly(
      'summary resumen résumé resumo zusammenfassung riepilogo samenvatting podsumowanie тема 要約 概要 摘要 요약',
    ),
    exactly(
      'title name taskname titel titre título titolo nom nombre nome naam nazwa название 名前 名称 이름 제목',
    ),
    exactly(
      'task activity workitem subject vorgangsname aufgabe tâche tarea tarefa задача タスク名 任务名称 작업이름',
    ),
  ],
  level: [exactly('level outlinelevel')],
  parent: [
    exactly('parentkey parentissuekey'),
    exactly('parent parentid parentissue parentissueid parenttask'),
    exactly('customfieldepiclink epiclink customfieldparentlink parentlink'),
  ],
  id: [exactly('issueid workitemid'), exactly('id')],
};

const HINTS = {
  parent: holding(`${PARENT} belongsto childof partof subtaskof`, 'pai'),
  epic: holding('epic épica épopée epos epik эпик エピック 에픽 史诗 长篇故事'),
  /** A column that names what several rows belong to. */
  tier: new RegExp(`^(?:${anyOf('epic feature initiative phase')}|level\\d|l\\d)$`),
  /** A level only where it stands just before the rows' own column. Elsewhere it is a field. */
  phase: exactly('phase'),
  children: holding(
    'subtask children childissue unteraufgabe soustâche subtarea subtarefa подзадач サブタスク 子任务',
  ),
  parentLink: holding('parentlink'),
  epicName: exactly('epicname customfieldepicname'),
  level: holding(
    'level depth indent ebene tiefe niveau nivel nível livello poziom nivå уровень レベル 階層 级别 层级 수준',
  ),
  outline: holding(
    'wbs outline gliederung hierarch jerarq esquema структур アウトライン 大纲 개요',
    'psp pspcode edt eap',
  ),
  /** One issue's tie to another that is not its parent. */
  link: holding(`inward outward linked block bloq bloc relat clon duplic depend predeces prédéces successor vorgänger
    nachfolger abhängig ausgehend eingehend cause requires after блок связ предшеств ブロック 先行 依存 阻塞 前置 依赖 차단 선행`),
  /** A field whose values may happen to look like levels, outline numbers or a summary. */
  field:
    holding(`point punt punkt ponto estim schätz effort aufwand hour days week durat durée duración dauer cost
    budget prior sever risk security support skill rank vote sprint version release complet progress weight size count
    quantity status type assignee reporter owner resource date comment label project
    балл оценк приоритет ポイント 優先 期間 工数 故事点 优先 工期 포인트 우선 기간`),
};

export type Role = keyof typeof NAMES;

/** The columns whose headers name the role, the most telling first. */
export function columnsNamed(headers: string[], role: Role): number[] {
  const names = headers.map(plain);
  return NAMES[role].flatMap((wanted) => names.flatMap((name, at) => (wanted.test(name) ? at : [])));
}

export const rolesNamedIn = (headers: string[]): number =>
  (Object.keys(NAMES) as Role[]).filter((role) => columnsNamed(headers.slice(0, 500), role).length > 0)
    .length;

export const hintsAt = (header: string, ...hints: (keyof typeof HINTS)[]): boolean =>
  hints.some((hint) => HINTS[hint].test(plain(header)));
