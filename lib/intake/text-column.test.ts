import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextColumn } from './text-column';

// Short and long texts have keys of different kinds, and NUL and "å" make a short text long.
const text = fc.string({ unit: fc.constantFrom('0', '1', ',', '\0', 'å', '\x7f'), maxLength: 10 });

test('holds what a plain list would, with each text once', () => {
  const writes = fc.array(fc.tuple(fc.nat(400), text), { maxLength: 900, size: 'max' });
  fc.assert(
    fc.property(writes, (all) => {
      const [column, list] = [new TextColumn(), new Array(401).fill('')];
      for (const [row, written] of all) column.set(row, (list[row] = written));
      expect(column.texts.toSorted()).toEqual([...new Set(['', ...all.map(([, written]) => written)])].sort());
      for (const copy of [column, column.clone(), column.map(401), TextColumn.of(401, (row) => list[row])])
        expect(list.map((_, row) => copy.get(row))).toEqual(list);
    }),
    { numRuns: 40 },
  );
});

test('keeps every row as its codes outgrow one and two bytes', () => {
  const texts = Array.from({ length: 70_000 }, (_, row) => `${row},00`);
  const column = TextColumn.of(texts.length, (row) => texts[row]);
  const [narrow, last] = [column.pick([5, 69_999]), column.clone()];
  last.set(0, texts[69_999]);
  expect(texts.findIndex((written, row) => column.get(row) !== written)).toBe(-1);
  expect([narrow.get(0), narrow.get(1), last.codeAt(0)]).toEqual(['5,00', '69999,00', column.codeAt(69_999)]);
});
