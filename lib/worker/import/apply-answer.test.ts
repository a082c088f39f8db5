import { describe, expect, test } from 'vitest';
import { lines } from '@/test/export-run';
import { exportFile } from '@/test/exports';
import { eachInNewProfile, open, rowsOf } from '@/test/session';
import { dropping, services } from '@/test/staging';

eachInNewProfile();

const sellers = exportFile('own-database', 'sellers.csv');

describe('gross or net', () => {
  test('is settled where one amount is the difference of two others', async () => {
    const screen = await dropping({
      'p.csv': lines('Sælger-id;Dato;Beløb;X;Y', '1;10-01-2025;1000;150;850', '1;11-01-2025;200;30;170'),
    });
    expect([screen.columns(), screen.set().difference]).toEqual([
      expect.objectContaining({ Beløb: 'gross', X: 'fees', Y: 'consideration' }),
      'Beløb − X = Y',
    ]);
  });

  test('is asked where the columns do not show it', async () => {
    const screen = await dropping({ 'p.csv': lines('Sælger-id;Dato;Beløb;Gebyr', '1;10-01-2025;1000;150') });
    await screen.choose('gross');
    expect(screen.quarters()[0]).toBe(850);
  });

  test("Commission may be the seller's share, and Tax the buyer's VAT", async () => {
    const screen = await dropping({
      'p.csv': lines('Seller id,Date,Total,Commission,Tax', '1,2025-01-10,1000.00,850.00,200.00'),
    });
    await screen.choose('doubtful Tax');
    await screen.choose('doubtful Commission', 1);
    expect([screen.quarters()[0], screen.columns().Tax]).toEqual([850, undefined]);
  });
});

test('a payee who is not on the list can be added to it', async () => {
  const screen = await dropping({
    's.csv': sellers,
    'p.csv': 'Sælger-id;Dato;Vederlag\n9;10-01-2025;100\n9;11-01-2025;5',
  });
  expect(screen.set().payees.unlisted).toMatchObject([{ text: '9', firstRow: 2, total: { rows: 2 } }]);
  await screen.map(services);
  await screen.answer({ kind: 'payee', text: '9', answer: { kind: 'add' } });
  await screen.finish();
  expect(rowsOf(screen.session).at(-1).cells).toEqual({ sellerId: '9' });
});

test('a column with 50,000 values shows a few, is searched, and takes one answer for many', async () => {
  const rows = Array.from(
    { length: 50_000 },
    (_, order) => `1;10-01-2025;1;${order % 10 ? 'Ordre' : 'Annulleret'} ${order}`,
  );
  const screen = await dropping({ 'p.csv': lines('Sælger-id;Dato;Vederlag;Tekst', ...rows) });
  expect(screen.set().valueColumns[0]).toMatchObject({ count: 50_000, waiting: 5000, values: { length: 30 } });
  const searched = await screen.session.imports.view({ [screen.set().key]: { Tekst: 'ordre 4999' } });
  expect(searched.sets[0].valueColumns[0].found).toBe(10);
  await screen.answer({ kind: 'waiting', header: 'Tekst', rowKind: 'skip' });
  expect([screen.quarters()[0], screen.view.waitingRows]).toEqual([45_000, 0]);
});

test('one column of amounts is not proposed by its values while several amounts are missing', async () => {
  const proposalFor = async (id, headers, cells) => {
    const { imports } = await open(id, 'da', { filing: 'kupon-2204' });
    imports.begin(['holdings']);
    await imports.add([new File([`Depotnr.;ISIN;${headers}\n417;DK0009990012;${cells}\n`], 'a.csv')], false);
    return (await imports.view()).sets[0].columns.find(({ name }) => name === 'Rente i alt').target;
  };
  expect(await proposalFor('a', 'Rente i alt', '1.000,50')).toBeUndefined();
  expect(await proposalFor('b', 'Antal/nominel;Kursværdi;Rente i alt', '5;6;1.000,50')).toBe('coupon');
});
