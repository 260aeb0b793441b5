import { expect, it } from 'vitest';
import { encoded, outline, parse, read } from './files';

it.each([
  ['shift_jis', '見積もり 請求書の発行'],
  ['shift_jis', '営業 経理'],
  ['gbk', '市场推广 客户反馈'],
  ['gbk', '设计 测试'],
  ['big5', '市場推廣 客戶回饋'],
  ['euc-kr', '마케팅 고객지원'],
  ['euc-kr', '설계 테스트'],
  ['windows-1251', 'План Проверка'],
  ['windows-1250', 'Wdrożenie Płatności'],
  ['windows-1250', 'Příprava Řešení'],
  ['windows-1252', 'Größe Prüfung'],
  ['windows-1252', 'Diseño Revisión'],
  ['windows-1252', 'Ações Integração'],
  ['windows-1252', 'Été Bientôt'],
  ['windows-1252', 'Ann’s £5–9'],
  ['windows-1253', 'Σχεδίαση Δοκιμές'],
  ['windows-1254', 'Tasarım Geliştirme'],
  ['windows-1255', 'תכנון בדיקות'],
  ['windows-1256', 'التصميم الاختبار'],
  ['windows-1257', 'Kūrimas Užduotys Priežiūra'],
  ['windows-874', 'การออกแบบ ทดสอบ'],
])('detects %s in %s', async (encoding, names) => {
  expect(outline(await parse(encoded(`Summary\n${names.replaceAll(' ', '\n')}`, encoding)))).toBe(names);
});

it('asks where the bytes fit two code pages, and reads the one chosen', () => {
  const file = encoded('Summary\nТЗ', 'windows-1251');
  expect(read(file).doubts).toEqual([expect.objectContaining({ about: 'encoding' })]);
  const { tree, doubts } = read(file, { encoding: 'windows-1251' });
  expect([outline(tree.rows), doubts]).toEqual(['ТЗ', []]);
});
