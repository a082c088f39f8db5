import { expect, test } from 'vitest';
import { downloadAs, dropMetadata } from '@/test/downloads';
import { holding, other, registerOf, reporter } from '@/test/kupon';
import { brief } from '@/test/run';
import { eachInNewProfile, handIn, open, set } from '@/test/session';

eachInNewProfile();

const [PDF, CSV] = [0, 1];
const edit = (session, row, cells) => session.edit([set(row, cells, 'holdings')]);
const coupons = async (session) =>
  registerOf({ files: await handIn(session, 'accepted') }).map((row) => row.Kuponrente);

async function draftOf(...rows) {
  const session = await open('a', 'da', { filing: 'kupon-2204' });
  await session.edit([
    set(0, reporter, 'details'),
    ...rows.map((row, at) => set(at, { ...holding, ...row }, 'holdings')),
  ]);
  return session;
}

/** In the release's archive, a PDF has no register with it. */
async function reopenAsReleased() {
  await dropMetadata();
  return open('a', 'da', { filing: 'kupon-2204' });
}

test.each([
  [{ [PDF]: 'uploaded' }, ['-4,00', '5,00']],
  [{ [CSV]: 'accepted' }, ['-4,00', '5,00']],
  [{ [PDF]: 'accepted', [CSV]: 'accepted' }, ['-4,00', '5,00']],
  [{ [PDF]: 'accepted', [CSV]: 'unsent' }, ['-4,00', '5,00']],
  [{ [PDF]: 'rejected', [CSV]: 'unsent' }, ['5,00']],
  [{ [PDF]: 'unsent' }, ['5,00']],
])('after the PDF (0) and register (1) were marked %j, an edit gives %j', async (statuses, expected) => {
  const session = await draftOf({});
  await downloadAs(session, statuses);
  await edit(session, 0, { coupon: '5' });
  expect(await coupons(session)).toEqual(expected);
});

test('a register that the release archived is built on, round after round', async () => {
  await downloadAs(await draftOf({}, { depotNumber: '2' }), { [PDF]: 'accepted', [CSV]: 'unsent' });
  const session = await reopenAsReleased();
  await edit(session, 0, { coupon: '5' });
  expect(await coupons(session)).toEqual(['-4,00', '5,00']);
  await edit(session, 0, { coupon: '6' });
  expect(await coupons(session)).toEqual(['-5,00', '6,00']);
});

test('a PDF that the release archived alone is a warning, until its register has been made again', async () => {
  await downloadAs(await draftOf({}), { [PDF]: 'accepted' });
  const session = await reopenAsReleased();
  expect(session.results.checked.findings).toMatchObject([
    { code: 'kupon.previous-paper-only', severity: 'warning', confirm: expect.anything() },
  ]);
  await downloadAs(session, { [CSV]: 'uploaded' });
  await edit(session, 0, { coupon: '5' });
  expect(brief(session.results.checked.findings)).toEqual(['note kupon.previous-used']);
  expect(await coupons(session)).toEqual(['-4,00', '5,00']);
});

test("a form finds a holding's second owner, unless that is unclear", async () => {
  const [one, two] = [{ ownerStatus: '4' }, { ...other, ownerStatus: '4' }];
  const inDepot = (depotNumber, ...rows) => rows.map((row) => ({ ...row, depotNumber }));
  const session = await draftOf(
    ...inDepot('A', one),
    ...inDepot('B', one, one),
    ...inDepot('A', two),
    ...inDepot('C', one, two, two),
    ...inDepot('D', one),
    {},
  );
  const seconds = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((row) => session.secondRow('holdings', row)?.row);
  expect(seconds).toEqual([3, undefined, undefined, 0, undefined, undefined, undefined, 9, 9, 10]);
});
