import Big from 'big.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANNE, BO, FIRM } from '@/test/export-run';
import { busy, exportFile } from '@/test/exports';
import { newProfile } from '@/test/session';
import { downloadedFigures, dropping, services } from '@/test/staging';

const hour = 3_600_000;
const clockIn = (timeZone) => new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
const danish = clockIn('Europe/Copenhagen');

/** Within half a day of the turn of a quarter, where the zone matters. */
const moment = fc
  .tuple(fc.integer({ min: 0, max: 4 }), fc.integer({ min: -12 * 4, max: 12 * 4 }))
  .map(([quarter, quarters]) => Date.UTC(2025, 3 * quarter, 1) + (quarters * hour) / 4);

/** Amounts are in øre. A refund is of a share of the sale, some hours or months later. */
const sale = fc.record({
  seller: fc.integer({ min: 0, max: 2 }),
  at: moment,
  net: fc.integer({ min: 1000, max: 2_000_000 }),
  fee: fc.nat(999),
  isCancelled: fc.constantFrom(false, false, false, true),
  refund: fc.option(fc.record({ percent: fc.constantFrom(10, 55, 100), hoursLater: fc.constantFrom(1, 2000, 5000) })),
});

const layout = fc.record({
  isMinor: fc.boolean(),
  isNegated: fc.boolean(),
  isGross: fc.boolean(),
  areRefundsSigned: fc.boolean(),
  mark: fc.constantFrom(',', '.'),
  zone: fc.constantFrom('unix', 'milliseconds', 'UTC', 'America/Los_Angeles', 'Asia/Kolkata', 'Europe/Copenhagen'),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 }),
  files: fc.constantFrom(1, 2),
});

const share = (amount, { percent }) => Math.floor((amount * percent) / 100);

function linesOf(sales) {
  return sales.flatMap(({ seller, at, net, fee, isCancelled, refund }, index) => {
    const line = {
      id: `s${index}`,
      of: '',
      seller: seller + 1,
      at,
      net,
      fee,
      state: isCancelled ? 'x' : 'ok',
      kind: 'in',
    };
    if (!refund || isCancelled) return line;
    const later = at + refund.hoursLater * hour;
    return [
      line,
      {
        ...line,
        id: `r${index}`,
        of: line.id,
        at: later,
        net: share(net, refund),
        fee: share(fee, refund),
        kind: 'out',
      },
    ];
  });
}

/** The figures, worked out with whole numbers and Intl alone. */
function expectedFor(sales) {
  return [ANNE, BO, FIRM].flatMap((tin, seller) =>
    [1, 2, 3, 4].map((quarter) => {
      const own = sales.filter((one) => {
        const [year, month] = danish.format(one.at).split('-');
        return one.seller === seller && !one.isCancelled && year === '2025' && Math.ceil(month / 3) === quarter;
      });
      const kroner = (name) =>
        Math.round(
          own.reduce((sum, one) => sum + one[name] - (one.refund ? share(one[name], one.refund) : 0), 0) / 100,
        );
      return [
        tin,
        quarter,
        own.filter(({ refund }) => refund?.percent !== 100).length,
        kroner('net'),
        kroner('fee'),
      ].join(';');
    }),
  );
}

test('random sales and refunds give the same figures in any unit, sign, zone and order, and reconcile to the øre', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(sale, { maxLength: 12 }),
      layout,
      async (some, { isMinor, isNegated, isGross, areRefundsSigned, mark, zone, order, files }) => {
        newProfile();
        const sales = [
          { seller: 0, at: Date.UTC(2025, 4, 5), net: 5000, fee: 0, isCancelled: false, refund: null },
          ...some,
        ];
        const signOf = ({ kind }) => (kind === 'out' && areRefundsSigned ? -1 : 1);
        const amountOf = (line) => signOf(line) * (line.net + (isGross ? line.fee : 0));
        const written = (oere) =>
          (isMinor ? String : (value) => (value / 100).toFixed(2).replace('.', mark))(isNegated ? -oere : oere);
        const timeOf = (at) => ({ unix: at / 1000, milliseconds: at })[zone] ?? clockIn(zone).format(at);
        const rows = linesOf(sales).map((line) => [
          line.id,
          line.of,
          line.seller,
          timeOf(line.at),
          written(amountOf(line)),
          written(signOf(line) * line.fee),
          line.state,
          line.kind,
        ]);
        const sheet = (part) =>
          [[...'ABCDEFGH'], ...part].map((cells) => order.map((column) => cells[column]).join(';')).join('\n');
        const parts = files === 2 && rows.length > 2 ? [rows.slice(0, -1), rows.slice(-2)] : [rows];

        const screen = await dropping({
          's.csv': exportFile('own-database', 'sellers.csv'),
          ...Object.fromEntries(parts.map((part, at) => [`${at}.csv`, sheet(part)])),
        });
        for (const { id } of screen.view.sets.flatMap((set) => set.files).filter(({ name }) => name !== 's.csv'))
          await screen.answer({ kind: 'file', id, tables: ['payouts'] });
        const words = ['as-is', ...(isMinor ? ['minor-units'] : []), ...(isNegated ? ['negated'] : [])];
        await screen.map({
          ...services,
          headerRow: 1,
          columns: {
            A: 'lineId',
            B: 'relatesTo',
            C: 'sellerId',
            D: 'date',
            E: isGross ? 'gross' : 'consideration',
            F: 'fees',
            G: '-',
            H: '-',
          },
          readAs: { D: [/unix|milli/.test(zone) ? 'as-is' : zone], E: words, F: words },
          rows: { G: { x: 'skip', '*': 'sale' }, H: { out: 'refund', '*': 'sale' } },
        });
        await screen.answer({ kind: 'details', cells: { year: '2025' } });
        await screen.finish();
        expect(await downloadedFigures(screen.session)).toEqual(busy(expectedFor(sales)));

        const { rows: fates, total } = screen.session.results
          .summaries()
          .find(({ title }) => title.en === 'Reconciliation, DKK');
        const inFiles = parts.flat().map(([id]) => linesOf(sales).find((line) => line.id === id));
        expect(new Big(total[1].number).times(100).toNumber()).toBe(
          inFiles.reduce((sum, line) => sum + amountOf(line), 0),
        );
        for (const column of [1, 2, 3])
          expect(fates.reduce((sum, row) => sum.plus(row[column].number), new Big(0)).toFixed()).toBe(
            total[column].number,
          );
      },
    ),
    { numRuns: 40 },
  ));
