import { expect, test } from 'vitest';
import { summaryText } from '@/lib/core/results/summary';
import { american, company, hotel, linesOf, person } from '@/test/dac7';
import { run } from '@/test/dac7-run';
import { brief } from '@/test/run';
import { engine } from '../engine';

const listed = { ...company, exclusion: 'Børsnoteret' };
const tinsIn = ({ files }) =>
  linesOf(files[0].bytes).flatMap((line) => (line.ROW_TYPE.endsWith('_Seller') ? line.TIN : []));
const textsOf = ({ rows, total }) =>
  [...rows, total ?? []].map((cells) => cells.map((cell) => summaryText(cell, 'en')).join(' | ')).filter(Boolean);

test('a mark in one row leaves the whole seller out, lists it, and is in the reconciliation', async () => {
  const built = await run({
    details: { onePerPayout: 'ja' },
    sellers: [
      person,
      { ...company, consideration1: '1.000,50' },
      { ...listed, activity: 'goods', count1: '', consideration1: '' },
    ],
    payouts: [{ sellerId: 'C', date: '01-05-2025', activity: 'goods', consideration: '200', currency: 'DKK' }],
  });
  const table = (title) => textsOf(built.summaries().find((summary) => summary.title.en === title));
  expect(tinsIn(built)).toEqual(['0103859891']);
  expect(table('Excluded sellers who are left out')).toEqual(['C · Firma ApS | 3 | 1,200.50 | DKK | Listed company']);
  expect(table('Reconciliation, DKK')).toEqual([
    'Reported | 100.00 | 0.00 | 0.00',
    'Left out: excluded sellers | 1,200.50 | 0.00 | 0.00',
    'Rounding | 0.00 | 0.00 | 0.00',
    'Total imported | 1,300.50 | 0.00 | 0.00',
  ]);
  expect(textsOf(engine.reconcile(built.data)[0]).join('\n')).toMatch(
    /1,300\.50\n.*excluded sellers.*1,200\.50\n.*100\.00$/,
  );
});

test('a mark that cannot apply leaves the seller in the file', async () => {
  const sellers = [
    { ...person, exclusion: 'Offentlig' },
    { ...company, exclusion: 'Uden for EU' },
  ];
  expect(tinsIn(await run({ sellers }))).toEqual(['0103859891', '87654338']);
});

test('the mark that a warning offers leaves the seller out', async () => {
  for (const seller of [american, { ...hotel, count1: '2001' }]) {
    const [{ offer }] = (await run({ sellers: [person, seller] })).findings;
    const built = await run({ sellers: [person, { ...seller, exclusion: offer }] });
    expect([brief(built.findings), tinsIn(built)]).toEqual([
      ['note dac7.left-out-excluded 2 Undtaget'],
      ['0103859891'],
    ]);
  }
});

test('a seller who was filed and is now excluded is deleted', async () => {
  const { files: filed } = await run({ sellers: [person, company] });
  const { files, findings } = await run({ sellers: [person, listed] }, filed);
  expect(brief(findings)).toContain('warning dac7.seller-removed');
  expect(files.map(({ bytes }) => linesOf(bytes)[2])).toMatchObject([
    { DOC_TYPE_INDIC: 'OECD3', TIN: '87654338', CORR_DOC_REF_ID: linesOf(filed[0].bytes)[4].RS_DOC_REF_ID },
  ]);
});

test('the marks carry over to next year, but for the count of lettings', async () => {
  const { next } = await run({ sellers: [listed, { ...company, sellerId: 'H', exclusion: 'Over 2000 udlejninger' }] });
  expect(next().tables.sellers.map(({ exclusion }) => exclusion)).toEqual(['Børsnoteret', '']);
});
