import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ANNE, BO, FIRM } from '@/test/export-run';
import { eachInNewProfile } from '@/test/session';
import { downloadedFigures, dropping, services } from '@/test/staging';

eachInNewProfile();

describe('layouts that Klarfil has no source for', () => {
  const drop = (name) =>
    dropping(
      Object.fromEntries(
        ['payouts.csv', 'sellers.csv'].map((file) => [file, readFileSync(`test/cases/layouts/${name}/${file}`)]),
      ),
    );
  async function figuresOf(screen) {
    for (const table of ['payouts', 'sellers']) await screen.choose('proposals', 0, table);
    await screen.finish();
    return downloadedFigures(screen.session);
  }

  test("a bank's statement, with names for ids and the buyers among them", async () => {
    const screen = await drop('bank');
    await screen.map({ ...services, rows: { Bogføringsdato: { Reserveret: 'skip' } } });
    await screen.choose('sign');
    for (const answer of ['suggested', 'skip']) await screen.answer({ kind: 'payees', answer });
    expect(await figuresOf(screen)).toEqual([
      `${ANNE};1;1;900;0`,
      `${ANNE};3;1;3000;0`,
      `${BO};2;1;2250;0`,
      `${BO};4;1;1080;0`,
      `${FIRM};1;1;10800;0`,
    ]);
  });

  test("a shop's orders, with VAT, further lines and a column of refunds", async () => {
    const screen = await drop('shop');
    await screen.map({
      constants: { activity: 'goods' },
      rows: { 'Financial Status': { partially_refunded: 'sale' } },
    });
    await screen.answer({ kind: 'waiting', header: 'Financial Status', rowKind: 'skip' });
    for (const question of ['doubtful', 'refunded']) await screen.choose(question);
    expect(await figuresOf(screen)).toEqual([`${ANNE};1;2;17600;0`, `${FIRM};2;1;30000;0`, `${FIRM};4;1;6000;0`]);
  });

  test("a booking site's earnings, with its payouts among them and listings for ids", async () => {
    const screen = await drop('booking');
    await screen.map({ constants: { activity: 'property' }, columns: { 'Confirmation Code': 'relatesTo' } });
    await screen.map({ rows: { Type: { Payout: 'skip', 'Resolution Adjustment': 'adjustment' } } });
    await screen.map({ constants: { propertyCountry: 'DK' } }, 'sellers');
    expect(await figuresOf(screen)).toEqual([
      `${ANNE};1;1;4850;150`,
      `${ANNE};3;1;9000;300`,
      `${BO};3;1;6790;210`,
      `${BO};4;1;2910;90`,
    ]);
  });
});
