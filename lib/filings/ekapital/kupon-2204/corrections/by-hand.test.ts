import { expect, test } from 'vitest';
import { corrected, joint, partner, registerOf, rows, run, takenBack } from '@/test/kupon';
import { brief } from '@/test/run';

test('with correctionsOnly, the result is the corrections that the user wrote, and nothing else', async () => {
  const result = await run({
    correctionsOnly: 'ja',
    ...rows({ depotNumber: '2' }, takenBack, corrected),
  });
  expect(registerOf(result).map((row) => [row.Rettekode, row.Kuponrente])).toEqual([
    ['1', '-4,00'],
    ['1', '5,00'],
  ]);
  expect(brief(result.findings)).toEqual(['note kupon.filed-already correctionsOnly']);
  expect(result.findings[0].message.en).toContain('left out: 1 row.');
});

test.each(['ja', 'nej'])(
  "a correction of one of two owners names the other's row, with correctionsOnly %s",
  async (correctionsOnly) => {
    const { findings } = await run({
      correctionsOnly,
      ...rows({ ...joint, ...takenBack }, partner, { ...joint, ...corrected }),
    });
    const message = { en: expect.stringContaining('open row 2') };
    expect(findings.filter(({ code }) => code === 'kupon.not-two-owners')).toMatchObject([
      { row: 1, message },
      { row: 3, message },
    ]);
  },
);

test("the second owner's correction is offered the first one's amounts, but a share never is", async () => {
  const both = rows(
    { ...joint, ...takenBack },
    { ...partner, ...takenBack },
    { ...joint, ...corrected },
    { ...partner, correction: '1' },
  );
  expect((await run(both)).findings).toContainEqual(
    expect.objectContaining({ row: 4, column: 'Kuponrente', offer: '5' }),
  );
  expect((await run(rows({ ...joint, coupon: '3' }, { ...partner, coupon: '1' }))).findings).toMatchObject([
    { offer: undefined },
  ]);
});

test.each(['ja', 'nej'])(
  'offers alone turn a reversal back into the holding, with correctionsOnly %s',
  async (correctionsOnly) => {
    const row = { ...takenBack };
    for (let round = 0; round < 2; round++) {
      const { findings } = await run({ correctionsOnly, ...rows(row) });
      for (const { place, offer } of findings) if (offer && place.key) row[place.key] = offer;
    }
    expect(row).toEqual({ quantity: '100', coupon: '4', marketValue: '99', correction: '0' });
  },
);

test('a second correction of a holding warns against sending the first again', async () => {
  const { findings } = await run(rows(takenBack, { ...takenBack, coupon: '-5' }, { ...corrected, coupon: '6' }));
  expect(findings).toMatchObject([
    { code: 'kupon.holding-twice', row: 2, message: { en: expect.stringContaining('remove row 1') } },
  ]);
});
