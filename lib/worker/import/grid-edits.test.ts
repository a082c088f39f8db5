import { describe, expect, test } from 'vitest';
import { ANNE, BO, FIRM } from '@/test/export-run';
import { exportFiles } from '@/test/exports';
import { eachInNewProfile, open, rowsOf, set } from '@/test/session';
import { downloadedFigures, dropping, screenOf, services } from '@/test/staging';

eachInNewProfile();

async function imported(name) {
  const screen = await dropping(exportFiles(name));
  await screen.map(services);
  await screen.finish();
  return screen.session;
}

describe('an answer can be changed afterwards', () => {
  test('after a reload, with no new import', async () => {
    await imported('dokan');
    const screen = await screenOf(await open());
    expect(screen.quarters()[1]).toBe(4950);
    await screen.map({ rows: { Status: { 'Pending payment': 'sale' } } });
    await screen.finish();
    expect(await downloadedFigures(await open())).toContain(`${BO};2;2;8550;950`);
  });

  test('and edits in the grid stay, as do typed rows', async () => {
    const session = await imported('dokan');
    const typed = { sellerId: '13', date: '01-05-2025', activity: 'services', consideration: '7.25', currency: 'DKK' };
    await session.edit([
      set(0, { consideration: '950.00' }, 'payouts'),
      { kind: 'remove', table: 'payouts', row: 1 },
      set(12, typed, 'payouts'),
    ]);
    const screen = await screenOf(session);
    await screen.map({ rows: { Status: { 'Pending payment': 'sale' } } });
    expect(screen.view.lostEdits).toBe(0);
    await screen.finish();
    expect(await downloadedFigures(session)).toEqual(
      expect.arrayContaining([`${ANNE};1;1;950;100`, `${BO};2;2;8550;950`, `${FIRM};2;1;7;0`]),
    );
  });

  test('but it is said first where an edit would be undone', async () => {
    const session = await imported('dokan');
    await session.edit([set(0, { consideration: '950.00' }, 'payouts')]);
    const screen = await screenOf(session);
    await screen.map({ columns: { 'Vendor Earning': '-', 'Order Total': 'consideration' } });
    expect([screen.view.lostEdits, await session.imports.finish()]).toEqual([1, undefined]);
    await screen.finish(1);
    expect(rowsOf(session, 'payouts')[0].cells.consideration).toBe('1003.00');
  });

  test('and looking changes nothing', async () => {
    const session = await imported('paypal');
    const { version } = session.overview();
    await (await screenOf(session)).finish();
    expect(session.overview().version).toBe(version);
  });
});

test("an edit of a sale reaches a refund that is tied to it from another seller's line", async () => {
  const session = await imported('paypal');
  session.findings(1);
  await session.edit([set(2, { consideration: '100,00' }, 'payouts')]);
  session.findings(1);
  await session.edit([set(0, { city: 'Ry' })]);
  expect(session.findings(99)).toEqual((await open()).findings(99));
});
