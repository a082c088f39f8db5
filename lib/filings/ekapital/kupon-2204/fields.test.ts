import { expect, test } from 'vitest';
import { abroad, refugee, rows, run } from '@/test/kupon';
import { holdings } from './fields';

test.each([
  ['correction', ['0', '1', '2'], ['3']],
  ['depotType', ['00', '10', '26', '97'], ['11', '']],
  ['interestCode', ['1', '2', '3', '4', '5'], ['0', '6', '']],
  ['currencyStatus', ['0', '1'], ['2', '']],
  ['ownerStatus', ['0', '2'], ['3', '6', '8', 'U', '']],
  ['traded', ['1', '2'], ['0', '3', '']],
  ['issuerCountry', ['DK', 'Danmark'], ['XX', '']],
  ['isin', ['DK0009990012', 'dk 0009520017'], ['DK0009990013', 'DK000999001', '120009990012']],
  ['asIdent', ['12345', '00417'], ['417', '123456', 'ABCDE']],
  ['depotNumber', ['0', 'A'], ['-', '', '1,2E+11']],
  ['quantity', ['0', '1,123456'], ['1,1234567', '']],
  ['coupon', ['0', '1,12'], ['1,123', '', '5 EUR']],
  ['marketValue', ['0'], ['']],
  ['securityName', ['A'], ['']],
])('%s takes %j and not %j', async (key, passing, failing) => {
  const found = async (text) =>
    (await run(rows({ asIdent: '12345', [key]: text }))).findings.map(
      ({ severity, place }) => `${severity} ${place.key}`,
    );
  for (const text of passing) expect(await found(text), text).toEqual([]);
  for (const text of failing) expect(await found(text), text).toEqual([`error ${key}`]);
});

test('a bank code has four digits', async () => {
  expect((await run({ regNumber: '216' })).findings).toMatchObject([{ code: 'kupon.reg-number', offer: '0216' }]);
});

test.each(
  [abroad, refugee].flatMap((owner) => ['firstName', 'lastName', 'city'].map((key) => [owner.ownerStatus, key, owner])),
)('owner status %s needs %s', async (_, key, owner) =>
  expect((await run(rows({ ...owner, [key]: '' }))).findings).toMatchObject([
    { code: 'value.missing', place: { key } },
  ]),
);

test('the questions lead to each owner status once', () => {
  const ends = ({ answers }) =>
    answers.flatMap(({ leadsTo }) => (typeof leadsTo === 'string' ? leadsTo : ends(leadsTo)));
  expect(ends(holdings.fields.ownerStatus.kind.question).sort()).toEqual(['0', '1', '2', '4', '5', '7', 'F', 'V']);
});
