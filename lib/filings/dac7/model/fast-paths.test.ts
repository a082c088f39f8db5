import fc from 'fast-check';
import { expect, test } from 'vitest';
import { perValue, possibleRepeats, rowsWhere } from '@/lib/core/draft/by-column';
import { ifReadable } from '@/lib/core/draft/record';
import { draftFromSeed } from '@/lib/core/draft/seed';
import { check, Checker } from '@/lib/core/engine/checker';
import { danish } from '@/lib/values/convention';
import { Total } from '@/lib/values/total';
import { operator, person } from '@/test/dac7';
import { NOW } from '@/test/run';
import { engine } from '../engine';
import { ledgerOf } from './ledger';
import { isSale, kindOf, movementOf, movementReader, possibleNonSales } from './line';
import { tiesOf } from './ties';

// Each faster way through the payouts, against the plain way.

const mostly = (usual, ...rare) =>
  fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...rare));
const amount = mostly(
  ['100', '1.250,50', '0', '7,00001'],
  '',
  '-100',
  '(30)',
  '10 EUR',
  'x',
  ' 100 ',
  '999.999.999.999',
);
const line = fc.record({
  sellerId: mostly(['A', 'B', 'C'], '', ' A', 'D'),
  date: mostly(['10-01-2025', '10-05-2025', '31-12-2025'], '10-01-2024', '31-02-2025'),
  activity: mostly(['services'], 'goods', 'property', 'x'),
  consideration: amount,
  fees: mostly(['', '10'], '-5', 'x'),
  taxes: mostly([''], '2,50'),
  gross: mostly([''], '110', '-110'),
  currency: mostly(['DKK'], 'EUR', ''),
  propertyId: mostly([''], 'P1'),
  count: mostly([''], '3', '-1'),
  lineType: mostly([''], 'sale', 'refund', 'fee', 'adjustment'),
  lineId: mostly([''], 'a', 'b'),
  relatesTo: mostly([''], 'a', 'b '),
});

const drafts = fc
  .tuple(fc.array(line, { maxLength: 25, size: 'max' }), mostly(['nej'], 'ja'), fc.boolean())
  .map(([lines, amountsAreGross, hasTies]) => () => {
    const sellers = ['A', 'B', 'C'].map((sellerId) => ({ ...person, sellerId, count1: '', consideration1: '' }));
    const payouts = [...lines, ...lines.slice(0, 2)].map((cells) => (hasTies ? cells : { ...cells, relatesTo: '' }));
    const details = { ...operator, source: 'payouts', amountsAreGross };
    return draftFromSeed(engine.filing, { details, tables: { sellers, payouts } }, danish);
  });

const now = new Date(NOW);
const forAnyData = (holds) =>
  fc.assert(
    fc.property(drafts, (draftOf) => void holds(check(engine, draftOf(), now).data)),
    { numRuns: 150 },
  );
const indexes = (rows) => rows.map(({ index }) => index);

function exactly(addend) {
  const total = new Total();
  total.add(addend);
  return total.value.plus(0).toFixed().replace(/^-0$/, '0');
}

test('a movement read by column is the one that the line gives', () =>
  forAnyData(({ tables: { payouts }, details }) => {
    const described = (kind, { consideration, fees, taxes }) => [kind, ...[consideration, fees, taxes].map(exactly)];
    const movementAt = movementReader(payouts, details.known);
    for (const row of payouts)
      expect(ifReadable(() => described(movementAt(row).kind, movementAt(row)))).toEqual(
        ifReadable(() => described(kindOf(row), movementOf(row, details.known))),
      );
  }));

test('a value derived per text is the one derived per row, also where a row hides or needs it', () =>
  forAnyData(({ tables: { payouts } }) => {
    for (const key of ['sellerId', 'propertyId', 'consideration', 'date']) {
      const derivedAt = perValue(payouts, key, String);
      for (const row of payouts) expect(ifReadable(() => derivedAt(row))).toBe(ifReadable(() => String(row[key])));
    }
  }));

test('screening by column finds the rows that a filter finds', () =>
  forAnyData(({ tables: { payouts } }) => {
    for (const rows of [payouts, payouts.slice(3, 4)]) {
      const hasOne = (row) => ['gross', 'fees'].some((key) => row.textOf(key).includes('1'));
      expect(indexes(rowsWhere(rows, ['gross', 'fees'], (text) => text.includes('1')))).toEqual(
        indexes(rows.filter(hasOne)),
      );
    }
    const nonSales = payouts.filter((row) => ifReadable(() => !isSale(row)));
    expect(indexes(possibleNonSales(payouts))).toEqual(expect.arrayContaining(indexes(nonSales)));
  }));

test('every line that is typed twice is among the possible repeats', () =>
  forAnyData(({ tables: { payouts } }) => {
    const keys = ['date', 'activity', 'fees'];
    const textsOf = (row) => keys.map((key) => row.textOf(key)).join();
    const repeated = payouts.filter((row) => payouts.some((other) => other !== row && textsOf(other) === textsOf(row)));
    expect([...possibleRepeats(payouts, keys).keys()]).toEqual(expect.arrayContaining(indexes(repeated)));
  }));

test("a seller's totals are the sums of the lines, taken one by one in the file's order", () =>
  forAnyData((data) => {
    const { bySeller, uncertain } = ledgerOf(data);
    const expected = {};
    for (const row of data.tables.payouts) {
      const { sellerId, date } = (tiesOf(data).saleOf.get(row) ?? row).known;
      if (!sellerId || uncertain.has(sellerId) || !date.startsWith('2025')) continue;
      const key = `${sellerId} ${Math.ceil(date.slice(5, 7) / 3)} ${row.currency}`;
      expected[key] = movementOf(row, data.details.known).consideration.plus(expected[key] ?? 0);
    }
    const found = {};
    for (const [seller, streams] of bySeller)
      for (const { quarter, currency, consideration } of uncertain.has(seller)
        ? []
        : streams.flatMap(({ totals }) => totals)) {
        const key = `${seller} ${quarter} ${currency}`;
        found[key] = consideration.value.plus(found[key] ?? 0);
      }
    const inWords = (sums) =>
      Object.entries(sums)
        .map(([key, total]) => `${key} ${exactly(total)}`)
        .sort();
    expect(inWords(found)).toEqual(inWords(expected));
  }));

test('after any edits, the findings and the totals are those of a check from scratch', () => {
  const edit = fc.oneof(
    fc.record({ kind: fc.constant('remove'), row: fc.nat(12) }),
    fc.record({ kind: fc.constant('set'), row: fc.nat(30), cells: line }),
    fc.record({ kind: fc.constant('set'), row: fc.nat(12), cells: fc.record({ consideration: amount }) }),
  );
  const outcomeOf = ({ data, findings }) => ({
    findings: findings.map(({ code, table, row, message }) => `${code} ${table} ${row} ${message.en}`).sort(),
    totals: engine.importTotals(data),
  });
  fc.assert(
    fc.property(drafts, fc.array(fc.array(edit, { maxLength: 3 }), { maxLength: 5 }), (draftOf, batches) => {
      const draft = draftOf();
      const checker = new Checker(engine, draft);
      checker.check(now);
      for (const batch of batches) {
        const edits = batch.map((one) => ({ ...one, table: 'payouts' }));
        for (const one of edits) checker.markDirty(one);
        for (const one of edits) draft.apply(one);
        expect(outcomeOf(checker.check(now))).toEqual(outcomeOf(check(engine, draft, now)));
      }
    }),
    { numRuns: 150 },
  );
});

test("an edit sums only its own seller's lines again", () => {
  const sale = (sellerId) => ({
    sellerId,
    date: '10-01-2025',
    activity: 'services',
    consideration: '5',
    currency: 'DKK',
  });
  const seed = { details: { ...operator, source: 'payouts' }, tables: { payouts: [sale('A'), sale('B')] } };
  const draft = draftFromSeed(engine.filing, seed, danish);
  const checker = new Checker(engine, draft);
  const before = ledgerOf(checker.check(now).data).bySeller;
  const edit = { kind: 'set', table: 'payouts', row: 1, cells: { consideration: '8' } };
  checker.markDirty(edit);
  draft.apply(edit);
  const after = ledgerOf(checker.check(now).data).bySeller;
  expect(after.get('A')).toBe(before.get('A'));
  expect(after.get('B')[0].totals[0].consideration.value.toFixed()).toBe('8');
});
