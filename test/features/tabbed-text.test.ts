import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readBlock, writeBlock } from '../../static/features/ranges/tabbed-text';

it.each([
  [
    'a\tb\r\nc\t\r\n',
    [
      ['a', 'b'],
      ['c', ''],
    ],
  ],
  ['a\rb', [['a'], ['b']]],
  ['\r\n', [['']]],
  ['"two\r\nlines"\t"say ""hi"""', [['two\nlines', 'say "hi"']]],
  ['"Quoted" start\t5" disk', [['"Quoted" start', '5" disk']]],
])('reads the block %j', (text, cells) => expect(readBlock(text)).toEqual(cells));

it('copies cells so that they paste back the same, and no formula runs', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1=-\'" \t\n'), maxLength: 4 });
  const block = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(block, (cells) => void expect(readBlock(writeBlock(cells))).toEqual(cells)),
    { seed: 1 },
  );
  expect(writeBlock([['=1+1', '-2.5']])).toBe("'=1+1\t-2.5");
});
