import fc from 'fast-check';
import { expect, it } from 'vitest';
import { viewOrder } from '../../../src/core/views/view-order';

it.each(['en', 'sv'])('sorts a long list of texts as a collator does, ties in their order: %s', (locale) => {
  const text = fc.string({ unit: fc.constantFrom(...'aAäzZ 09-ж'), maxLength: 4 });
  const things = fc.sample(text, { seed: 1, numRuns: 1_000 }).map((value, at) => ({ value, at }));
  const order = viewOrder({ id: 'summary', name: 'Summary', type: 'text', multiple: false }, locale);
  const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'accent' });
  for (const sign of [1, -1])
    expect(order(things, ({ value }) => [value], sign)).toEqual(
      things.toSorted((a, b) => sign * compare(a.value, b.value)),
    );
});
