export interface Language {
  encoding: string;
  /** Its letters beyond ASCII, the commonest first. Of a language with thousands, the few hundred commonest. */
  letters: string;
  /** Whether those stand among ASCII letters. */
  latin?: boolean;
  /** The first and last code of the characters that its encoding ranks as everyday ones. */
  everyday?: [number, number];
  /** How much less likely it is beforehand, as a logarithm. */
  rarity: number;
}

const latin = (encoding: string, rarity: number, alphabets: string): Language[] =>
  alphabets.split(' ').map((letters) => ({ encoding, letters, latin: true, rarity }));

export const LANGUAGES: Language[] = [
  ...latin('windows-1252', 0, 'éèàêçôîâùûïëœ üäöß óíáéñúü ãçáéíóõêúâôà àèùòéì äåöé øåæé '),
  ...latin('windows-1252', 5, 'áðíéóþæöúý'),
  ...latin('windows-1250', 3, 'łęąóżśćńź íáěéřýčžšůúňťď áíéýčžšúľťôäňó éáöóőíüúű ăşţîâ čšžćđ'),
  ...latin('windows-1254', 2, 'ıüşçğöİ'),
  ...latin('windows-1257', 5, 'ėšųįžąūčę āēīšūņļžķģč äõüöšž'),
  ...latin('windows-1258', 5, '\u0301\u0323\u0300êô\u0309đưàơáâă\u0303íóúéù'),
  ...latin('macintosh', 6, 'éèàêçô üäöß óíáéñú'),
  { encoding: 'windows-1251', rarity: 2, letters: 'оеаинтсрвлкмдпуяыізьбгчйхжюцшщфэїєъёјљњћ' },
  { encoding: 'windows-1253', rarity: 4, letters: 'αοιετσνηρπκμυλςίόάέδγήωχύθώφβξζψϊ' },
  { encoding: 'windows-1255', rarity: 4, letters: 'יוהתלרמאבנשעדקםחפכסגצטןזךףץ' },
  { encoding: 'windows-1256', rarity: 4, letters: 'اليمتورنةبعدسفهقكحجأصطخشإىزضثذغئءظآؤپچگک' },
  { encoding: 'windows-874', rarity: 4, letters: 'านรอกเง่มยลวั้ดีทิสตะบปคหแพขจใไชุ็ืูโำผ์ถึซณญษศธภฟฐ' },
  {
    encoding: 'shift_jis',
    rarity: 2,
    everyday: [0x889f, 0x9872],
    letters:
      '設計画面開発実装作成確認管理機能対応要件定義基本詳細移行準備課題登録更新表示修正追加調査検討会議資料運用試験',
  },
  {
    encoding: 'gbk',
    rarity: 2,
    everyday: [0xb0a1, 0xd7f9],
    letters:
      '的一是不了在有人中大为上个要以时用们生到作于出分对成会可主发年动同工能下过子产面方后多定行法所得经进等部度电理化高自实' +
      '加量制机使点业本性应开合前些然外天日关各重新线内数正心明原利比质第向道变条结解问意建月公系程设计测试需求项目任务功登录' +
      '页据迁移户管统接口审核布版优级报告文档阶段划单支付配置修复更交验收端服库模块研究析准备启培训维护移订编码评概名称题',
  },
  {
    encoding: 'big5',
    rarity: 4,
    everyday: [0xa440, 0xc67e],
    letters:
      '的一是不在有人中大為上個要用作分成發工能面定行理實本開新線數設計測試需求專案任務功登入頁資料移轉戶管系統介審核版報告文件階段',
  },
  {
    encoding: 'euc-kr',
    rarity: 2,
    everyday: [0xb0a1, 0xc8fe],
    letters:
      '이다의는에을하고가지기로사서한리자정시대인도스수부어전일구제상트화보성개용업작관계설발테프젝데터그면요항분석현배포검토획' +
      '단문결능연동및추변경오류확회원록조메비버디준출운영완료진행모바앱웹품질안색주장입력페션템코드베크레유과목표약키위소처',
  },
];
