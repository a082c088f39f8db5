import { expect, test } from 'vitest';
import { eachInNewProfile, findingsIn, open, set, workedCase } from '@/test/session';

eachInNewProfile();

const errorsIn = (session) => findingsIn(session).filter(({ severity }) => severity === 'error');

test('a missing CPR number is one error with a name, while the form has each field’s own', async () => {
  const session = await workedCase();
  await session.edit([set(4, { tin: '' })]);
  const [error, another] = errorsIn(session);
  expect([error.code, error.name, another]).toEqual(['dac7.tin-unknown', 'Bo Testesen', undefined]);
  expect(error.consequences.map(({ place }) => place.key)).toEqual(['birthDate', 'birthCity', 'birthCountry']);
  expect(session.findings(0).counts.error).toBe(1);
  expect(session.rows('sellers', [4]).rows[0].findings.filter(({ severity }) => severity === 'error')).toHaveLength(3);

  await session.acceptOffers(session.findings(1).groups[0].kind);
  expect(errorsIn(session)).toEqual([]);
});

test('a foreign tax number holds no birth date, so a missing one stays a finding of its own', async () => {
  const session = await workedCase();
  await session.edit([set(3, { tin: '', birthDate: '', birthCity: '', birthCountry: '' })]);
  expect(
    errorsIn(session)
      .map(({ code }) => code)
      .sort(),
  ).toEqual(['dac7.birth-date-missing', 'dac7.tin-unknown']);
});

test.each([
  ['kupon-2204', 'holdings', 'isin', 'kupon.not-two-owners'],
  ['kupon-2204', 'holdings', 'depotNumber', 'kupon.not-two-owners'],
  ['irte-2207', 'accounts', 'holderKind', 'interest.holder-number'],
  ['pade-2257', 'accounts', 'accountId', 'interest.deed-sides'],
  ['ifpa-2235', 'records', 'depotCode', 'ifpa.market-value'],
  ['dst-l1-4', 'records', 'supplier', 'dst.duplicate'],
  ['veu', 'enrolments', 'worksAs', 'veu.pay-unasked'],
  ['veu', 'enrolments', 'seeks', 'veu.education-missing'],
  ['veu', 'subjects', 'id', 'veu.subjects-missing'],
])('%s: an empty %s.%s explains %s', async (filing, table, key, code) => {
  const session = await open('a', 'da', { filing, asExample: true });
  const folded = [];
  for (const row of session.matchingRows(table, {})) {
    await session.edit([set(row, { [key]: '' }, table)]);
    folded.push(...findingsIn(session).flatMap(({ consequences = [] }) => consequences.map((one) => one.code)));
    expect(findingsIn(session).map((one) => one.code)).not.toContain(code);
    await session.step(table, 'back');
  }
  expect(folded).toContain(code);
});

test("a seller's findings stand together across rows and tables, and those about no row stand apart", async () => {
  const session = await open('a', 'da', { asExample: true });
  await session.edit([
    set(0, { postCode: '#N/A' }),
    set(0, { sellerId: 'S1', account: '' }, 'accounts'),
    set(0, { year: '' }, 'details'),
  ]);
  const { subjects, others } = session.findingsBySubject(9);
  const [{ name, groups }] = subjects;
  expect([name, ...new Set(groups.map(({ findings }) => findings[0].table))]).toEqual([
    'Ida Prøvesen',
    'sellers',
    'accounts',
  ]);
  expect(others[0].findings[0].column).toBe('year');
});
